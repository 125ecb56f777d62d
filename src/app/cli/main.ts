import { Command, CommanderError, Option } from 'commander'
import { FAIL_ON } from '../../core/model.js'
import { codeOf, explain } from '../../core/problem.js'
import { VERSION } from '../../core/version.js'
import type { DashboardFlags } from './dashboard.js'
import { addHistoryCommands } from './history.js'
import { measure, type MeasureFlags } from './measure.js'
import { EXIT, tell } from './output.js'
import { withStoreFlags } from './store.js'

function program(directory: string): Command {
  const root = new Command('sparkgate').exitOverride().enablePositionalOptions().version(VERSION)
  root
    .description('Reads reports into measures, compares them with their history, and passes or fails.')
    .argument('[report...]', 'reports of known formats, as files or globs')
    .option('--config <file>', 'config file (default: .github/sparkgate.yml or sparkgate.yml)')
    .addOption(new Option('--format <format>', 'what to print').choices(['text', 'markdown', 'json']).default('text'))
    .addOption(new Option('--fail-on <colour>', 'the colour that fails the gate').choices(FAIL_ON).default('red'))
  withStoreFlags(root)
    .option('--record', 'store this run in the history')
    .option('--commit <sha>', 'the commit that this run measures')
    .option('--base <ref>', 'where changed lines are counted from')
    .option('--against <dir>', "folder with the baseline's reports, read in place of the history")
    .addHelpText('after', '\nExit status: 0 passed, 1 the gate failed, 2 something could not be measured.')
    .action((reports: string[], flags: MeasureFlags) => measure(reports, flags, directory))
  root
    .command('find')
    .description('print a whole config that reads a number from a page')
    .argument('<page>', 'an HTML, XML, JSON or text file')
    .argument('<number>', 'the figure, typed as the page shows it')
    .option('--label <text>', 'the words that the figure belongs to, where several are alike')
    // A negative figure such as -3% looks like an option.
    .allowUnknownOption()
    .action(async (page: string, number: string, { label }: { label?: string }) =>
      (await import('./find.js')).find(page, number, directory, label)
    )
  root
    .command('init')
    .description('write a config and a workflow for the project and its reports')
    .argument('[report...]', 'reports to name in the config, as files or globs')
    .action(async (reports: string[]) => (await import('./init/init.js')).init(directory, reports))
  withStoreFlags(root.command('dashboard'))
    .description('write a static site from the history')
    .requiredOption('--out <dir>', 'folder to write it into')
    .option('--config <file>', 'config file, for the title and the lengths of sparklines and lists')
    .option('--include-pages', "copy in the working set's source pages, which can hold private data")
    .action(async (flags: DashboardFlags) => (await import('./dashboard.js')).dashboard(flags, directory))
  addHistoryCommands(root, directory)
  return root
}

export async function main(): Promise<void> {
  // `sparkgate … | head` closes the pipe early, which changes no verdict.
  process.stdout.on('error', error => {
    if (codeOf(error) !== 'EPIPE') process.exitCode = EXIT.error
  })
  try {
    await program(process.cwd()).parseAsync()
  } catch (error) {
    if (!(error instanceof CommanderError)) tell('error', explain(error))
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? EXIT.success : EXIT.error
  }
}
