// Reads the pages of an HTTP API. Each request has a timeout, and is retried if that can help.
import { pipe, type AsyncResult, type Result } from 'upshot'
import * as AR from 'upshot/async-result'
import * as R from 'upshot/result'
import { z } from 'zod'

const Row = z.object({ id: z.number(), text: z.string() })
const Page = z.object({ rows: z.array(Row), next: z.string().nullable() })

export type Row = z.infer<typeof Row>
type Page = z.infer<typeof Page>

/** A page, with the cursor that was used to request it. The first page has the empty cursor. */
export type FetchedPage = Page & { readonly cursor: string }

export interface Api {
  readonly url: string
  readonly token: string
}

export type ApiError =
  | { readonly _tag: 'Unauthorized' }
  | { readonly _tag: 'Busy'; readonly status: number; readonly waitMs: number }
  | { readonly _tag: 'Http'; readonly status: number }
  | { readonly _tag: 'Network'; readonly cause: unknown }
  | { readonly _tag: 'Timeout' }
  | { readonly _tag: 'BadPage'; readonly cause: unknown }

/** Retry-After is a number of seconds or a date. A missing or unreadable header counts as no wait. */
export function retryAfterMs(header: string | null): number {
  const seconds = Number(header)
  return Number.isFinite(seconds) ? seconds * 1000 : Date.parse(header ?? '') - Date.now() || 0
}

const requestPage = AR.fn(async function* ({ url, token }: Api, cursor: string, signal: AbortSignal) {
  // The body is read here too, so that the timeout covers it and a broken connection is retried.
  const request = async (): Promise<[Response, string]> => {
    const headers = { authorization: `Bearer ${token}` }
    const response = await fetch(`${url}?cursor=${encodeURIComponent(cursor)}`, { headers, signal })
    return [response, await response.text()]
  }
  const [{ status, headers }, body] = yield* R.step(
    await AR.tryCatch(request, (cause) => ({ _tag: 'Network', cause })),
  )
  if (status === 401) return R.err({ _tag: 'Unauthorized' })
  if (status === 429 || status === 503)
    return R.err({ _tag: 'Busy', status, waitMs: retryAfterMs(headers.get('retry-after')) })
  if (status !== 200) return R.err({ _tag: 'Http', status })
  return R.tryCatch(
    () => Page.parse(JSON.parse(body)),
    (cause) => ({ _tag: 'BadPage', cause }),
  )
})

const backoff = AR.backoff({ initial: 20, max: 10_000, jitter: true })

function fetchPage(api: Api, cursor: string): AsyncResult<Page, ApiError> {
  const task = pipe(
    (signal: AbortSignal) => requestPage(api, cursor, signal),
    AR.timeout(10_000, () => ({ _tag: 'Timeout' })),
    AR.retry({
      attempts: 5,
      when: ({ _tag }) => _tag === 'Busy' || _tag === 'Network' || _tag === 'Timeout',
      delay: (attempt, error) => Math.max(backoff(attempt), error._tag === 'Busy' ? error.waitMs : 0),
    }),
  )
  return task()
}

/** Yields a Result for each page, starting at the cursor `start`. It ends after the last page or an Err. */
export async function* fetchPages(api: Api, start: string): AsyncGenerator<Result<FetchedPage, ApiError>> {
  let cursor: string | null = start
  while (cursor !== null) {
    const page: Result<Page, ApiError> = await fetchPage(api, cursor)
    yield R.isOk(page) ? R.ok({ ...page.value, cursor }) : page
    cursor = R.isOk(page) ? page.value.next : null
  }
}
