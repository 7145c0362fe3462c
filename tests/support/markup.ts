/**
 * Documents written inline. A line is a paragraph, or a block: <p>, <table><tr><td>, <block-control>.
 *
 *   formatting  <b> <i> <hl c="yellow"> <color c="C00000"> <style name="Strong"> <lang c="fr-FR"> <hidden> <noproof> <u>
 *               <caps> (small capitals) <sup> <sub> <size c="24"> (half points)
 *   ranges      <link href=""> <tip text=""> <comment text=""> <bookmark name=""> <control tag=""> <field code=""> <ins> <del>
 *   objects     <note> <endnote> <box> (with content), <img/> <math/> <pagebreak/> <newpage/> (last-rendered break)
 *   other       <split/> starts a new run; \t and \v are a tab and a line break; &lt; and &amp; as in XML
 *   <p>         style="Heading 1" list="" (or a level: "1", "2") border="" indent="" section="nextPage" mark="del"
 *               before="12" after="6" line="14" (points) rule="exact" auto="after" newpage="" (starts a page)
 *   <control>   also lock="", plain="" and prompt="" (not filled in)
 */
export { buildDocx, type Extras } from "./build-docx";
export { showDocx, type ShowOptions } from "./show-docx";
