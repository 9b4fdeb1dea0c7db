<?xml version="1.0" encoding="UTF-8"?>
<TEI xmlns="http://www.tei-c.org/ns/1.0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>Notizbuch über Sprache und Farben</title>
      </titleStmt>
      <publicationStmt>
        <p>A sample in the markup of the Bergen Nachlass edition, written for wf-corpus. Its siglum and dates are made up.</p>
      </publicationStmt>
      <sourceDesc>
        <p>Born digital.</p>
      </sourceDesc>
    </fileDesc>
  </teiHeader>
  <facsimile>
    <surface xml:id="Ms-901_1"><graphic url="https://example.org/Ms-901/1.jpg"/></surface>
    <surface xml:id="Ms-901_2"><graphic url="https://example.org/Ms-901/2.jpg"/></surface>
    <surface xml:id="Ms-901_3"><graphic url="https://example.org/Ms-901/3.jpg"/></surface>
  </facsimile>
  <text xml:lang="de">
    <body>
      <ab n="Ms-901,1[1]" ana="date:19310302">
        <pb facs="Ms-901_1" n="pagename_Ms-901,1"/>
        <fw type="pagen">1</fw>
        <s><c type="c">W</c>er eine fremde Sprache lernt, hört zuerst nur Geräusche.</s>
        <s>Nach einigen Wochen <choice type="s"><orig type="alt1">zerfällt der Lärm</orig><orig type="alt2"><add rend="i">teilt sich der Strom</add></orig></choice> in Wörter, &amp; niemand kann sagen, an welchem Tag das ge<lb rend="shyphen"/>schehen ist.</s>
        <s>Ich denke, es ist wie mit dem Einschlafen: man bemerkt es <del type="d">immer</del> erst hinterher.</s>
      </ab>
      <ab n="Ms-901,1[2]" ana="date:19310302">
        <s>Ein Gärtner zeigt dem Lehrling ein Beet &amp; sagt: „Das hier bleibt stehen.“</s>
        <s>Meint er die rote Blume, den Stock, an den sie gebunden ist, oder die ganze Reihe?</s>
        <s>Der Lehrling fragt nicht, denn er <choice type="dsl"><orig type="alt1"><del type="d">kennt</del></orig><orig type="alt2"><add rend="i">sieht</add></orig></choice> die Hacke in der Hand des Meisters.</s>
        <s>Die gewöhnliche Sprache verläßt sich auf solche Hacken.</s>
      </ab>
      <ab n="Ms-901,1[3]" ana="date:19310305">
        <seg type="wabmarks-secml">/</seg>
        <s>Manchmal fällt mir ein Wort nicht ein, &amp; doch weiß ich, da<corr type="trsn"><orig type="trsn1">ss</orig><reg type="trsn2">ß</reg></corr> es drei Silben hat.</s>
        <s>Woher weiß ich das?</s>
        <s>Ich suche es wie einen Schlüssel, von dem ich nur noch das <choice type="s"><orig type="alt1">Gewicht</orig><orig type="alt2">Klirren</orig></choice> im Gedächtnis habe.</s>
      </ab>
      <ab n="Ms-901,2[1]" ana="date:19320614">
        <pb facs="Ms-901_2" n="pagename_Ms-901,2"/>
        <s>Wir zeichnen einen schwarzen Kreis auf weißes Papier.</s>
        <s>Gehört der Rand noch zu dem Kreise oder schon zum Papier?</s>
        <s>Ein Maler denkt darüber nicht nach; er nimmt einen <del type="d">breiteren</del><add rend="i">feineren</add> Pinsel.</s>
        <s>Für den Umfang gilt <seg type="notation">U = 2πr</seg>, aber mit dieser Formel hat noch niemand einen Rand gemalt.</s>
      </ab>
      <ab n="Ms-901,2[2]" ana="date:19320614">
        <s><persName key="Goethe, Johann Wolfgang von">Goethe</persName> und <persName key="Newton, Isaac">Newton</persName> stritten nicht über dieselbe Sache.</s>
        <s>Der eine dachte an die blaue Farbe der Ferne, der andere an das Licht hinter dem Prisma.</s>
        <s>Unsere Sprache hat für beides nur ein <choice type="s"><orig type="alt1">Farb</orig><orig type="alt2">Eigenschafts</orig></choice>wort, &amp; daraus geht mancher Streit hervor.</s>
      </ab>
      <ab n="Ms-901,2[3]" ana="date:19320701?">
        <s>Am Abend wird die grüne Wiese grau, <abbr type="abb">d.h.</abbr> wir würden sie mit grauer Farbe malen.</s>
        <s>Trotzdem sagt keiner, sie habe ihre Farbe verloren.</s>
        <del type="d"><s>Vielleicht ist das nur Höflichkeit gegen die Wiese.</s></del>
      </ab>
      <ab n="Ms-901,3[1]" ana="date:19331120">
        <pb facs="Ms-901_3" n="pagename_Ms-901,3"/>
        <s>Zwei Kinder erfinden eine geheime Sprache, in der „Mond“ soviel heißt wie „Lehrer“.</s>
        <s>Am dritten Tag teilt das eine dem anderen mit, der Mond sei krank.</s>
        <s>Haben sie nun eine neue Sprache oder nur ein neues Wort?</s>
        <s>Ich möchte antworten: sie haben <choice type="s"><orig type="alt1">ein Spiel</orig><orig type="alt2">eine <choice type="s"><orig type="alt1">Regel</orig><orig type="alt2">Verabredung</orig></choice></orig></choice> mehr als wir.</s>
      </ab>
      <ab n="Ms-901,3[2]" xml:lang="en" ana="date:19331122">
        <s>The children were teaching me their words, &amp; I forgot them on the way home.</s>
        <s>A language needs more than two speakers and a good memory.</s>
      </ab>
    </body>
  </text>
</TEI>
