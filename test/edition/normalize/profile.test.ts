import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import test from 'ava';
import { packagePath } from '../../../src/base/files/package-root.js';
import { detectProfile } from '../../../src/edition/normalize/profile.js';
import { loadProfile } from '../../../src/edition/normalize/profile-file.js';
import { ROLES } from '../../../src/edition/normalize/roles.js';
import { annotated, inBody, mainReading, readingsOf } from '../../support/annotation.js';
import { folderWith } from '../../support/folders.js';

const profileOf = (content) => loadProfile(join(folderWith({ 'p.json': content }), 'p.json'));
const manual = () => readFileSync(packagePath('docs', 'editions.md'), 'utf8');

test("the manual's example profile does what the manual says", async (t) => {
  const profile = profileOf(/```json\n(.*?)```/s.exec(manual())[1]);
  const xml =
    '<p>Ein<note type="commentary">Kommentar</note> <seg type="cancelled">alter</seg> Brief<note>Rand</note></p>';
  const { sentences } = await annotated(inBody(xml), { profile });
  t.deepEqual(sentences.flatMap(readingsOf), ['Ein Brief', 'Ein alter Brief', 'Rand']);
});

test('the manual explains every role', (t) => {
  t.deepEqual(
    ROLES.filter((role) => !manual().includes(`\`${role}\``)),
    [],
  );
});

test('a narrow selector outranks a wide one, and own rules those extended', (t) => {
  const profile = profileOf(
    '{"extends": "wab", "roles": {"skip": ["del"], "note": ["del[type=x*]"], "line": ["p > del"]}}',
  );
  const roleOf = (attributes, parent) => profile.roleOf({ local: 'del', attributes }, { local: parent });
  t.deepEqual([roleOf({ type: 'd' }, 's'), roleOf({ type: 'xy' }, 'p'), roleOf({}, 'p')], ['skip', 'note', 'line']);
});

for (const [content, message] of [
  ['{\n"roles": {,}}', /p\.json:2:11: not valid JSON/],
  ['{"roles": {"skipp": []}}', /p\.json: roles\.skipp: no such role/],
  ['{"roles": {"skip": ["a b"]}}', /roles\.skip\.0: "a b" is no selector/],
  ['{"extends": "dta"}', /extends: a profile can extend tei or wab/],
  ['{"role": {}}', /role: a profile is an object with the keys/],
]) {
  test(`the profile ${JSON.stringify(content)} is refused`, (t) =>
    void t.throws(() => profileOf(content), { message }));
}

test('a Bergen file is told by its sigla or its publisher, not by a mere mention', (t) => {
  t.is(detectProfile('<ab n="Ts-213,1[1]">').name, 'wab');
  t.is(detectProfile('<idno type="URL">http://wab.uib.no/</idno>').name, 'wab');
  t.is(detectProfile('<p>See wab.uib.no for Ms-101.</p>').name, 'tei');
});

test('a selector names a namespace by a prefix of the profile, by its address, or as the file writes it', async (t) => {
  const xml = '<p xmlns:a="urn:a" xmlns:b="urn:b"><x>1</x> <a:x>2</a:x> <x xmlns="urn:a">3</x> <b:x>4</b:x></p>';
  const textWithout = async (selector) => {
    const profile = profileOf(JSON.stringify({ namespaces: { own: 'urn:a' }, roles: { skip: [selector] } }));
    return (await annotated(inBody(xml), { profile })).sentences.flatMap(readingsOf).join();
  };
  t.deepEqual(await Promise.all(['own:x', '{urn:b}x', 'a:x', 'x'].map(textWithout)), ['1 4', '1 2 3', '1 3 4', '']);
});

test('a profile that picks one child of a choice does not get the original', async (t) => {
  const xml = inBody('<p><choice><sic>a</sic><corr>b</corr></choice></p>');
  for (const role of ['first', 'last', 'inline']) {
    const { sentences } = await annotated(xml, { profile: profileOf(`{"roles": {"${role}": ["choice"]}}`) });
    t.is(mainReading(sentences[0]), 'b');
  }
});
