import type { Format } from '../format.js'
import { benchmarkJson } from './benchmark-json.js'
import { benchmarkDotNet } from './benchmarkdotnet.js'
import { gatling } from './gatling.js'
import { k6 } from './k6.js'
import { lighthouse } from './lighthouse.js'
import { locust } from './locust.js'

export const PERFORMANCE_FORMATS: readonly Format[] = [lighthouse, locust, gatling, k6, benchmarkDotNet, benchmarkJson]
