import { type Command, Help } from 'commander';
import stringWidth from 'string-width';
import { currentLanguage, t, translatable, translate } from '../../common/language/translate';

// Commander has no translations, so its own words are replaced on their way out.

const TITLES: string[] = [
  translatable('Usage:'),
  translatable('Arguments:'),
  translatable('Options:'),
  translatable('Commands:'),
];

const ERRORS: [english: RegExp, reword: (...quoted: string[]) => string][] = [
  [/^error: unknown option ('.*')/, (name) => t`error: unknown option ${name}`],
  [/^error: unknown command ('.*')/, (name) => t`error: unknown command ${name}`],
  [/^error: missing required argument ('.*')/, (name) => t`error: missing required argument ${name}`],
  [/^error: option ('.*') argument missing/, (name) => t`error: option ${name} argument missing`],
  [
    /^error: option ('.*?') argument ('.*') is invalid\./,
    (name, value) => t`error: option ${name} argument ${value} is invalid.`,
  ],
  [
    /^error: option ('.*') cannot be used with option ('.*')/,
    (name, other) => t`error: option ${name} cannot be used with option ${other}`,
  ],
  [
    /^error: too many arguments for ('.*')\. Expected (\d+) arguments? but got (\d+)\./,
    (name, wanted, given) => t`error: ${name} takes ${wanted} arguments, not ${given}.`,
  ],
  [/Allowed choices are (.*)\.$/m, (choices) => t`Allowed choices are ${choices}.`],
  [/^\(Did you mean (?:one of )?(.*)\?\)$/m, (names) => t`(Did you mean ${names}?)`],
];

function reworded(error: string): string {
  return ERRORS.reduce(
    (text, [english, reword]) => text.replace(english, (_, ...quoted: string[]) => reword(...quoted)),
    error,
  );
}

/** Its subcommands inherit this, if they are added later. */
export function translateUsage(program: Command): Command {
  if (currentLanguage() === 'en') return program;
  const usual = new Help();
  return program
    .helpOption('-h, --help', t`display help for command`)
    .configureOutput({ outputError: (error, write) => write(reworded(error)) })
    .configureHelp({
      displayWidth: stringWidth,
      // It wraps only at spaces, which Chinese does not have, so the terminal does better.
      minWidthToWrap: Infinity,
      styleTitle: (title) => (TITLES.includes(title) ? translate(title) : title),
      subcommandDescription: (command) => translate(usual.subcommandDescription(command)),
      optionDescription: (option) =>
        usual
          .optionDescription(option)
          .replace('(choices: ', `(${t`choices:`} `)
          .replace(/(?<=\(|, )default: /, `${t`default:`} `),
    });
}
