import { checkExamples, examples, needsIntegrations } from '../docs/examples.js'

checkExamples('test/integrations', examples.filter(needsIntegrations))
