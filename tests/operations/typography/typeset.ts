// Invented text with its right marks, model-labelled. "~" is U+00A0 and "^" is U+202F.

export const TYPESET: Record<string, string> = {
  "en-GB": `‘The keepers’ cottages are empty,’ said Maud. ‘They’ve been empty since the ’70s.’
‘Who told you that?’
‘Old Pennick. He said, “Nobody’s lit that lamp in years,” and I believed him.’
The sisters’ boat lay on the shingle, with a 12' oar across it and ‘Kittiwake’ on its stern.
‘Round the point, then,’ said Ivo, ‘and don’t stop ’til you see the bell.’
‘I was only thinkin’ of the tide.’
‘It turns at six. We’ll row out, find ’em, and be home for supper.
‘And if they aren’t there, we’ll try the boys’ cove.’
The notice called it a ‘temporary closure’, which in Ivo’s view meant for ever…
‘Cause and effect,’ said Maud. ‘No lamp, no keepers.’`,
  "en-US": `“I’m goin’ down to the mill,” Wade said, “an’ you can’t stop me.”
“You were ’bout to say that yesterday—”
“—and I’m ’bout to say it again. Tell ’im I’m comin’.”
The shelf took a 30" board, though the label said “Size 2” in red.
“She wrote ‘back soon’ on the door,” said June. “That was in ’94.”
They played rock ’n’ roll at the Hendersons’ place until the fuses blew.
“First we sweep the floor. Then we oil the saws.
“After that, we open the sluice.”
He opened “notes.txt” and ran print("done") at 10:30; it didn’t help.
“What does ‘the millers’ share’ mean?” she asked (“politely,” she said later).`,
  "fr-FR": `La gardienne posa sa lampe et demanda~:
—~Qui a laissé la grille ouverte^?
—~C’est moi, répondit Léon. J’attendais M.~Varin^!
Le registre portait ces mots~: «~Fermé pour travaux~»^; personne n’y croyait.
«~Il m’a dit “reviens demain” et il est parti~», expliqua-t-elle.
L’écluse mesure 38~m, coûte 12^500~€ par an et laisse passer 40~% des barques (voir p.~7).
«~Nous partirons à l’aube.
«~Nous serons rentrés avant la nuit.~»
Sa sœur relut l’article~4, le n°~12, puis soupira~: «~Encore…~»
L’écran de 24" affichait https://example.org/?a=1 depuis 08:15, n’est-ce pas^?`,
};
