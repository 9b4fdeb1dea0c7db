import { UsageError } from '../../base/errors.js';
import { type Display, detailsOf } from './display.js';
import { addElement, XML_DECLARATION, type XmlElement, xmlLine, xmlText } from './xml.js';

/** Without a colon, since no namespace is declared. */
const NAME = /^[A-Za-z_À-ÖØ-öø-˿][\w.\-À-ÖØ-öø-˿]*$/;

/** `<root>` around all hits, `<hit>` around each sentence, and `<tag>` around each highlighted token. */
export function xmlDisplay(tag: string, root: string, verbose: boolean): Display {
  for (const name of [tag, root]) {
    if (!NAME.test(name)) throw new UsageError(`${JSON.stringify(name)} cannot be the name of an XML element`);
  }
  return {
    start: `${XML_DECLARATION}<${root}>\n`,
    add: (hit, tokens) =>
      xmlLine((line) => {
        const place = verbose ? detailsOf(hit) : { file: hit.file };
        const element = addElement(line, 'hit', { sentence: hit.sentence, ...place });
        const analyses = hit.tokens.filter(({ highlight }) => highlight);
        const highlighted = (): XmlElement => {
          const { lemma, tag: pos, readings } = analyses.shift() ?? {};
          return addElement(element, tag, verbose ? { lemma, pos, readings: readings?.join(' | ') } : {});
        };
        tokens.forEach(({ form, highlight }, at) => {
          if (at > 0) element.txt(' ');
          (highlight ? highlighted() : element).txt(xmlText(form));
        });
      }),
    end: `</${root}>\n`,
  };
}
