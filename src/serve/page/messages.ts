/** The server's errors and warnings, for the reader. What has no German wording here is shown in English. */
import { Refusal } from './api.js';
import { say } from './language.js';

const GERMAN: readonly (readonly [RegExp, string])[] = [
  [/^this ([([<]) is not closed.*/, 'Die Klammer $1 wird nicht geschlossen.'],
  [/^this \) closes nothing.*/, 'Zu dieser Klammer fehlt die öffnende. Das Zeichen selbst findet ")".'],
  [/^this quotation is not closed.*/, 'Das schließende Anführungszeichen fehlt.'],
  [/^this regular expression is not closed.*/, 'Der zweite Schrägstrich des regulären Ausdrucks fehlt.'],
  [/^the query ends too early.*/, 'Die Anfrage bricht ab; hier fehlt ein Wort.'],
  [/^expected a word or another pattern; write (".") .*/, 'Hier fehlt ein Wort. Das Zeichen selbst findet $1.'],
  [/^expected a word between the quotes/, 'Zwischen den Anführungszeichen fehlt ein Wort.'],
  [/^expected a tag.*/, 'In eckige Klammern gehört eine Wortart, etwa [NN].'],
  [/^expected a number.*/, 'Hier fehlt eine Zahl, wie in {3} oder {1,5}.'],
  [/^expected (a comma or )?\}/, 'Hier fehlt die Klammer }.'],
  [/^the first number of a range.*/, 'Die erste Zahl darf nicht größer sein als die zweite.'],
  [/^a pattern takes one repetition.*/, 'Ein Wort verträgt nur eines der Zeichen ? * + { }.'],
  [/^this query can match no token at all.*/, 'Die Anfrage muss mindestens ein Wort verlangen.'],
  [/^no token has the tag (\S+); did you mean (.*)\?/, 'Die Wortart $1 kommt nicht vor. Meinten Sie $2?'],
  [/^no token has the tag (\S+)$/, 'Die Wortart $1 kommt nicht vor.'],
  [
    /^no dictionary reading has the code (\S+); did you mean (?:the tag )?(.*)\?/,
    'Das Wörterbuch kennt $1 nicht. Meinten Sie $2?',
  ],
  [/^no dictionary reading has the code (\S+)$/, 'Das Wörterbuch kennt $1 nicht.'],
  [/^nothing has the (\S+) (.*?)(?:; did you mean (.*)\?)$/, 'Den Wert $2 hat das Feld $1 nirgends. Meinten Sie $3?'],
  [/^nothing has the (\S+) (.*)/, 'Den Wert $2 hat das Feld $1 nirgends.'],
  [/^no document has the field (\S+?)(?:;.*)?$/, 'Das Feld $1 gibt es hier nicht.'],
  [/^no text mentions the id (\S+?)(?:;.*)?$/, 'Die Kennung $1 wird nirgends erwähnt.'],
  [/^only the first (\d+) words were searched/, 'Nur die ersten $1 Wörter wurden gesucht.'],
  [/^there is no word to search.*/, 'Hier steht kein Wort. Satzzeichen findet die Suche mit wf.'],
  [/^a \* stands for more letters only.*/, 'Ein * steht nur am Ende eines Wortes für weitere Buchstaben.'],
  [/^no hits, but this looks like plain text.*gives 0 hits.*/, 'Die einfache Suche findet ähnliche Stellen.'],
  [/^no hits, but this looks like plain text.*gives (\d+) .*/, 'Die einfache Suche findet $1 Treffer.'],
  [/^no hits, but this looks like CQL.*/, 'Diese Anfrage sieht nach CQL aus.'],
  [/^q: expected at most (\d+) characters/, 'Die Anfrage darf höchstens $1 Zeichen haben.'],
  [/^(.*) has only (\d+) sentences$/, '$1 hat nur $2 Sätze.'],
  [/^no sentence passes the filters/, 'Die Filter lassen keinen Satz übrig.'],
  [/^no rest is left to compare with.*/, 'Die Auswahl umfasst alles; zum Vergleich bleibt kein Rest.'],
  [/^the chosen part has no word.*/, 'Die Auswahl enthält kein Wort des Haupttexts.'],
  [
    /^at most \d+ hits can be sorted.*/,
    'So viele Treffer lassen sich nicht sortieren. Bitte wählen Sie eine zufällige Auswahl.',
  ],
  [/^the year (\d+) is after (\d+)/, 'Das Jahr $1 liegt nach $2.'],
  [/^the corpus has no document (.*)/, 'Das Dokument $1 gibt es hier nicht.'],
  [/^the search took too long.*/, 'Die Suche hat zu lange gedauert. Bitte grenzen Sie sie ein.'],
  [/^the server is busy.*/, 'Der Server ist ausgelastet. Bitte versuchen Sie es gleich noch einmal.'],
  [/^the corpus has changed.*/, 'Die Texte wurden geändert; dieses Ergebnis zeigt noch den alten Stand.'],
];

export function worded(message: string): string {
  // The page has a switch where the command line has an option.
  const unflagged = message
    .replace(/with --syntax \w+ it gives/, 'read so, it gives')
    .replace(/, which needs --syntax \w+/, '');
  const english = unflagged
    .replace(/^[a-z]+ /, (word) => word[0].toUpperCase() + word.slice(1))
    .replace(/[^.?]$/, '$&.');
  const [pattern, german] = GERMAN.find(([known]) => known.test(message)) ?? [];
  return say(pattern && german ? message.replace(pattern, german) : english, english);
}

export function troubleOf(error: unknown): string {
  if (error instanceof Refusal) return worded(error.message);
  const isUnanswered = error instanceof TypeError || error instanceof SyntaxError;
  return isUnanswered ? say('Der Server antwortet nicht.', 'The server does not answer.') : (error as Error).message;
}
