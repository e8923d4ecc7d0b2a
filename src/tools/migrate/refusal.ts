/** A reason to stop before anything is changed, in words for the user. */
export class Refusal extends Error {}
