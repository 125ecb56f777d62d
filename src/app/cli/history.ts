import { Option, type Command } from 'commander'
import type { ImportFlags, PruneFlags, RenameFlags } from './history-edit.js'
import type { ReplayFlags } from './history-replay.js'
import type { ExportFlags, ListFlags } from './history-show.js'
import { withStoreFlags } from './store.js'

const show = (): Promise<typeof import('./history-show.js')> => import('./history-show.js')
const edit = (): Promise<typeof import('./history-edit.js')> => import('./history-edit.js')
const oneOf = (flags: string, description: string, ...choices: string[]): Option =>
  new Option(flags, description).choices(choices)

export function addHistoryCommands(root: Command, directory: string): void {
  const history = root
    .command('history')
    .description('list, replay, export, import, rename or prune the stored history')
  const command = (name: string, description: string): Command =>
    withStoreFlags(history.command(name).description(description))
  command('list', 'show the suites, branches and measures')
    .addOption(oneOf('--format <format>', 'what to print', 'text', 'json').default('text'))
    .action(async (flags: ListFlags) => (await show()).list(flags, directory))
  command('replay', "show which stored runs today's config would have blocked")
    .option('--config <file>', 'config file with the rules to try')
    .addOption(oneOf('--format <format>', 'what to print', 'text', 'json').default('text'))
    .addOption(oneOf('--fail-on <colour>', 'the colour that blocks', 'red', 'orange').default('red'))
    .action(async (flags: ReplayFlags) => (await import('./history-replay.js')).replay(flags, directory))
  command('export', 'print the history, in a form that import takes back')
    .addOption(oneOf('--format <format>', 'what to print', 'json', 'csv').default('json'))
    .option('--no-items', 'leave out the tests, files and findings of recent runs, as for a spreadsheet')
    .action(async (flags: ExportFlags) => (await show()).exportHistory(flags, directory))
  command('import', 'add an export, a CSV of dates and values, or the data.js of github-action-benchmark')
    .argument('<file>')
    .option('--config <file>', 'config file, for the units of measures that have no history yet')
    .option('--measure <id>', 'CSV: the measure that the values belong to')
    .option('--unit <unit>', 'CSV: the unit of values that have none')
    .addOption(oneOf('--decimal <mark>', 'CSV: the decimal mark, where the file leaves it open', '.', ','))
    .addOption(oneOf('--date-order <order>', 'CSV: day first or month first', 'dmy', 'mdy'))
    .option('--entry <name>', 'data.js: only this entry')
    .option('--as-report', "data.js: use the ids and units that the harness's own output gives, benchmark/NAME")
    .action(async (file: string, flags: ImportFlags) => (await edit()).importFile(file, flags, directory))
  command('rename', 'give a measure or a suite another name')
    .argument('<old>')
    .argument('<new>')
    .addOption(oneOf('--kind <kind>', 'which is meant, where both have the old name', 'measure', 'suite'))
    .option('--yes', 'make the change, and not just show it')
    .action(async (from: string, to: string, flags: RenameFlags) => (await edit()).rename(from, to, flags, directory))
  command('prune', 'remove what meets all the conditions given: age, measure, suite, branch')
    .addOption(new Option('--older-than <age>', 'such as 90d, 12w, 6mo or 2y').conflicts('before'))
    .option('--before <date>', 'such as 2026-01-31')
    .option('--measure <id>', 'only the values of this measure')
    .option('--yes', 'make the change, and not just show it')
    .action(async (flags: PruneFlags) => (await edit()).prune(flags, directory))
}
