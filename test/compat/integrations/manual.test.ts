import { checkExamples, examples, needsIntegrations } from '../../docs/examples.js'

checkExamples('test/compat/integrations', examples.filter(needsIntegrations))
