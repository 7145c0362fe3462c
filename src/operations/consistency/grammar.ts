import type { Position, Words } from "../../analysis/vocabulary";

const setOf = (words: string): Set<string> => new Set(words.split(/\s+/));

const DETERMINERS = setOf(`the a an any each every no its his her their our your my another
  le la les l un une du des au aux ce cet cette ces son sa ses leur leurs votre vos notre nos chaque`);

export function followsDeterminer(words: Words, position: Position): boolean {
  const previous = words.at(position - 1);
  return DETERMINERS.has(previous) && (words.jointAfter(position - 1) === " " || previous === "l");
}

/** English and French words that are no part of a compound noun, and that show where one ends. */
export const FUNCTION_WORDS = new Set([
  ...DETERMINERS,
  ...setOf(`this that these those some all both such other one i you he she it we they me him us them who whom which
    what where when how why there here and or nor but if as than so because while unless until whether not then
    is are was were be been being am has have had do does did will shall would should may might must can could
    of in on at to for by with from into onto up down out off over under about after before through across along
    around away back between against within without upon near per like only also ever never more most very too
    self selves
    de d à en et ou où ne pas plus que qu qui dont est sont été être peut doit sera il elle ils elles on nous vous je
    tu moi toi lui y ci là même mêmes par pour sur dans avec sans bien tout très`),
]);

/** These are no words on their own, so a space after one is another way to write the hyphen. */
export const PREFIXES = setOf("anti co e inter intra multi non pre semi sub");

/** With a space after it, one of these describes the noun: a black bird is not always a blackbird. */
export const PLAIN_ADJECTIVES = setOf(`black white red blue green grey gray high low long short broad wide deep big
  small little great grand good bad ill old new young hot cold dark light hard soft free gentle noble sweet mad wild
  fair fresh first last second half full plain straight right left common dead sick english french`);

/** "re-sign" is not "resign", nor "co-op" "coop". */
export const HYPHEN_CHANGES_MEANING =
  /^(?:a-|co-op(?:s|ed)?$|un-ion|pre-(?:position|text|serv|sent|tend|fix)|ex-(?:port|press|chang)|multi-ply|de-(?:liver|creas|sign|part)|re-(?:act|ally|bound|call|cit|claim|coil|collect|count|cover|creat|dress|form|fund|fus|join|lay|leas|liv|mark|member|mov|pair|petition|plac|port|pos|pres[es]|prov|search|sent|serv|sid|sign|solv|sort|sound|sourc|stor|strain|tail|tir|treat|turn|view))/;
