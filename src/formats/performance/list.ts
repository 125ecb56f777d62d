import type { Format } from '../format.js'
import { benchmarkJs } from './benchmarks/benchmark-js.js'
import { benchmarkJson } from './benchmarks/benchmark-json.js'
import { benchmarkDotNetJson } from './benchmarks/benchmarkdotnet-json.js'
import { benchmarkDotNet } from './benchmarks/benchmarkdotnet.js'
import { cargoBench } from './benchmarks/cargo-bench.js'
import { catch2 } from './benchmarks/catch2.js'
import { criterion } from './benchmarks/criterion.js'
import { goBench } from './benchmarks/go-bench.js'
import { googleBenchmark } from './benchmarks/google-benchmark.js'
import { hyperfine } from './benchmarks/hyperfine.js'
import { jmh } from './benchmarks/jmh.js'
import { julia } from './benchmarks/julia.js'
import { luau } from './benchmarks/luau.js'
import { pytestBenchmark } from './benchmarks/pytest-benchmark.js'
import { vitestBench } from './benchmarks/vitest-bench.js'
import { gatling } from './gatling.js'
import { jmeter } from './jmeter.js'
import { k6 } from './k6.js'
import { lighthouse } from './lighthouse.js'
import { locust } from './locust.js'

export const PERFORMANCE_FORMATS: readonly Format[] = [
  lighthouse,
  locust,
  gatling,
  k6,
  jmeter,
  benchmarkDotNet,
  benchmarkDotNetJson,
  criterion,
  googleBenchmark,
  hyperfine,
  jmh,
  julia,
  pytestBenchmark,
  vitestBench,
  benchmarkJson,
  goBench,
  cargoBench,
  catch2,
  benchmarkJs,
  luau
]
