// A house style as editors write it: 300 wildcard rows, half of them with no word in them, and 300 plain ones.

const words = (text: string) => text.trim().split(/\s+/);
/** `␣` is a space. */
const rows = (text: string) => words(text).map((row) => row.replaceAll("␣", " ").replace("→", "\t"));
const eitherCase = (word: string) => `[${word[0].toUpperCase()}${word[0]}]${word.slice(1)}`;

const SPACES = rows(String.raw`
  [␣]{2,}→^32   ␣@^13→^p   ^13␣{1,}→^p   ^t{2,}→^t   ^13^t→^p   ␣^t→^t   ^t␣→^t   ^l{2,}→^p   ␣^l→^l   ^13{3,}→^p^p
  ^s␣→^s   ␣^s→^s   ^-→   ␣([,;:])→\1   ␣([\?\!])→\1   ([a-z])␣.␣→\1.␣   \(␣→(   ␣\)→)   \[␣→[   ␣\]→]
  ([a-z])\(([a-z]{3,})→\1␣(\2   \)([A-Za-z])→)␣\1   ([a-z]),([a-z])→\1,␣\2   ([a-z]);([a-z])→\1;␣\2   “␣→“   ␣”→”
  ([a-z]{2}[.\?\!])([A-Z][a-z])→\1␣\2   ([a-z])“→\1␣“   ”([A-Za-z])→”␣\1   ([a-z])␣/␣([a-z])→\1/\2   ’”→’^s”   “‘→“^s‘
  ([a-z,])^13([a-z])→\1␣\2   ([a-z])-^13([a-z])→\1\2   ([a-z])^l([a-z])→\1␣\2   ([!.\?\!”:])␣^13→\1^p   ^w^=^w^13→^+^p
`);
const PUNCTUATION = rows(String.raw`
  .{3,}→…   .␣.␣.→…   …{2,}→…   ([a-z])…([a-z])→\1␣…␣\2   ([!.])..([!.])→\1.\2   ,{2,}→,   [\!]{2,}→!   \?{2,}→?   ,.→.
  ([;:])\1→\1   ([\?\!]).→\1   -{2,3}→^+   ␣-␣→^+   ␣^+␣→^+   ([a-z])␣^=␣([a-z])→\1^+\2   ^+,→^+   ([a-z])-”→\1^+”
  ([a-z])'([a-z])→\1’\2   s'␣→s’␣   ^13^34→^p“   ␣^34([A-Za-z])→␣“\1   ([.,\?\!])^34→\1”   ‘([0-9]{2}s)→’\1   ‘(tis>)→’\1
  ([a-z])”([.,])→\1\2”   ([\?\!])”,→\1”   .”␣([a-z]@␣said)→,”␣\1   (,”␣)He␣→\1he␣   ([a-z])(^13“[a-z])→\1.\2
  (^2)([.,;])→\2\1   ␣(^2)→\1   \(\((*)\)\)→(\1)   \[\[*\]\]→   \<[a-z/]@\>→   \{[!\}]@\}→   _([!_^13]@)_→\1
  \*([A-Za-z␣]@)\*→\1   ^13[\*#]{3,}^13→^p*␣*␣*^p   ^13[\-•]␣→^p^=␣   “([!“”^13]@)““→“\1”“   ([a-z])␣&␣([a-z])→\1␣and␣\2
`);
const NUMBERS = rows(String.raw`
  ([0-9])-([0-9])→\1^=\2   ([0-9])␣^=␣([0-9])→\1^=\2   ([0-9])␣%→\1%   ([0-9])␣x␣([0-9])→\1␣×␣\2   ␣-([0-9])→␣^u8722\1
  <([0-9]{2,3})([0-9]{3})>→\1,\2   ([0-9])␣([0-9]{3})>→\1,\2   ␣.([0-9])→␣0.\1   ([$£€])␣([0-9])→\1\2   ([0-9]).00>→\1
  <([0-9]{4})’s>→\1s   <(1[0-9])([0-9]{2})^=\1([0-9]{2})>→\1\2^=\3   ([0-9]{1,2})/([0-9]{1,2})/([0-9]{4})→\2.\1.\3
  ([0-9]{1,2})[snrt][tdh]␣([A-Z][a-z]{2,8})→\1␣\2   ([A-Z][a-z]{2,8})␣([0-9]{1,2}),␣([0-9]{4})→\2␣\1␣\3   <1/2>→½   <3/4>→¾
  ([0-9])([ap])m>→\1^s\2.m.   ([0-9]{1,2}).([0-9]{2})^s([ap])→\1:\2^s\3   ([0-9])␣([kcm]m)>→\1^s\2   ([0-9])([km]g)>→\1^s\2
  ([0-9])␣°␣([CF])→\1^s°\2   ([0-9])␣(BC)>→\1^s\2   <(p{1,2}.)([0-9])→\1^s\2   §([0-9])→§^s\1   #([0-9]@)>→no.^s\1
  \(([0-9]{1,3})\)^13→[\1]^p   ^13([0-9]@).␣→^p\1.^t   ^13\(([a-z])\)␣→^p(\1)^t   ([0-9])[lO]([0-9])→\10\2   <l([0-9]{3})→1\1
  ([0-9])␣([=+])␣([0-9])→\1^s\2^s\3   \(([0-9]{3})\)␣([0-9]{3})→\1^~\2   ([a-z])([0-9]{1,2})([.,])→\1\3\2
`);
const NAMES = rows(String.raw`
  <([A-Z].)([A-Z].)→\1^s\2   <([A-Z].)␣([A-Z][a-z]{2,})→\1^s\2   <([A-Z][a-z]@)␣([IVX]{2,})>→\1^s\2   <([A-Z]{2,})’s>␣are→\1s␣are
  \(([A-Z][a-z]@),␣([0-9]{4})\)→(\1␣\2)   ^13([A-Z][a-z]@),␣([A-Z].)^13→^p\2␣\1^p   ([A-Z][a-z]@)␣&␣([A-Z])→\1␣and␣\2
  <([A-Z][a-z]@s)’␣→\1’s␣   ,␣([JS]r.)→␣\1   <(Ma{0,1}c)␣([A-Z])→\1\2   <O'([A-Z])→O’\1   ([a-z]{3})([A-Z][a-z]{3})→\1␣\2
  <([a-z]@)␣\1>→\1   <([A-Za-z]@␣[a-z]@)␣\1>→\1   ([a-z])\1\1→\1\1   <([a-z]{4,}ly)-([a-z]@ed)>→\1␣\2   <a␣([aei][a-z]@)>→an␣\1
  <an␣([bcdfgj-np-tv-z])→a␣\1   <([a-z]@)-{0,1}wards>→\1ward   <([a-z]{3,})isation→\1ization   ([a-z])ys(e[ds␣])→\1yz\2   <i>␣→I␣
  <([a-z]@ty)␣([otfsen][a-z]{2,4})␣years→\1-\2␣years   <([a-z]@)␣years␣old␣([mwbg])→\1-year-old␣\2   ([a-z])1([a-z])→\1l\2
  <[a-z]{25,}>→[^&]   <([a-z]@)n’t␣not>→\1n’t   <([a-z]@)␣self>→\1self   ([a-z]@),␣([a-z]@)␣or␣([a-z]@).→\1,␣\2,␣or␣\3.
  <([b-df-hj-np-tv-z]{6,})>→[\1]   <([Ee]).g.([!,])→\1.g.,\2   <([Ii]).e.([!,])→\1.e.,\2   <et␣al([!.])→et␣al.\1   ,␣etc([!.])→,␣etc.\1
  <([cw]ould)␣of>→\1␣have   <[Ff]rom␣([0-9]@)^=([0-9]@)→from␣\1␣to␣\2   <(between␣[0-9]@)^=→\1␣and␣
`);

const OUR = words(`col fav hon lab neighb hum harb rum vap vig val od arm behavi endeav flav parl sav splend cand clam
  ferv rig tum ard demean ranc savi`);
const ISE = words(`real recogn organ apolog critic emphas summar sympath civil author memor special character scrutin
  patron util minim maxim symbol harmon agon ideal legal modern normal public visual categor`);
const RE = words("cent theat met lit fib sab somb spect lust meag calib sepulch");
const LL = words("travel cancel label marvel model quarrel signal level counsel fuel dial shovel");
const COMPOUNDS = words(`to-day to-night to-morrow any-one every-one some-one some-where any-where up-stairs down-stairs
  week-end bed-room door-way fire-place arm-chair note-book news-paper e-mail on-line web-site co-operat re-open
  good-night mean-while over-coat sun-light moon-light day-light foot-step gentle-man hand-writing rail-way`);
const TITLES = words("Mr Mrs Ms Dr Prof St Capt Col Gen Rev Lt Sgt");
const PARTS = words("chapter figure table section page volume part plate appendix act");
const PHRASES = words("in/order/to so/as/to due/to/the/fact at/this/point each/and/every as/to/whether");
const ST = words("whil among amid unbeknown");
const ENCE = words("def off pret lic");
const OGUE = words("catal dial anal");

export const WILDCARD_ROWS = [
  ...SPACES,
  ...PUNCTUATION,
  ...NUMBERS,
  ...NAMES,
  ...OUR.map((stem) => `<(${eitherCase(stem)})our\t\\1or`),
  ...ISE.map((stem) => `(${eitherCase(stem)})is([ei][a-z]{0,2})>\t\\1iz\\2`),
  ...RE.map((stem) => `<(${stem})re(s{0,1})>\t\\1er\\2`),
  ...LL.map((stem) => `<(${eitherCase(stem)})l([ei][a-z]@)>\t\\1\\2`),
  ...COMPOUNDS.map((word) => word.split("-")).map(
    ([first, second]) => `<(${eitherCase(first)})[\\- ](${second})\t\\1\\2`,
  ),
  ...TITLES.map((title) => `<(${title}).{0,1} ([A-Z])\t\\1.^s\\2`),
  ...PARTS.map((part) => `<(${eitherCase(part)}) ([0-9IVX]@)>\t\\1^s\\2`),
  ...PHRASES.map((phrase) => `<${eitherCase(phrase).replaceAll("/", "[ ^s]@")}>\t[^&]`),
  ...ST.map((stem) => `<(${eitherCase(stem)})st>\t\\1`),
  ...ENCE.map((stem) => `<(${eitherCase(stem)})ence\t\\1ense`),
  ...OGUE.map((stem) => `(${stem})ogue([!a-z])\t\\1og\\2`),
];

const RESPELLINGS = [
  ...OUR.flatMap((stem) => ["", "s", "ed", "ing"].map((end) => [`${stem}our${end}`, `${stem}or${end}`])),
  ...ISE.flatMap((stem) => ["e", "es", "ed", "ing"].map((end) => [`${stem}is${end}`, `${stem}iz${end}`])),
  ...RE.flatMap((stem) => ["", "s"].map((end) => [`${stem}re${end}`, `${stem}er${end}`])),
  ...LL.flatMap((stem) => ["ed", "ing"].map((end) => [`${stem}l${end}`, stem + end])),
  ...COMPOUNDS.slice(0, 15).map((word) => [word, word.replace("-", "")]),
];
const SLIPS = rows(`
  Mr␣Hale→Mr.␣Hale   Dr.␣Finch→Dr␣Finch   J.R.␣Moss→J.␣R.␣Moss   12-15→12–15   so␣␣far→so␣far   well␣,→well,   it's→it’s
  then...→then…   no␣--␣yes→no—yes   5␣%→5%   (␣or)→(or)   the␣the→the   1890’s→1890s
`);
export const PLAIN_ROWS = [...SLIPS, ...RESPELLINGS.map((pair) => pair.join("\t"))];
/** What both lists change, so that they have about as much to do. */
export const OFF_STYLE = PLAIN_ROWS.map((row) => row.split("\t")[0]);
