import { columnKey } from "../../data/tables/columns";

/** What people, and Word's own address lists in other languages, call the parts of an address. The likeliest come first. */
const NAMES: Record<string, string> = {
  "Courtesy Title": "Title,Salutation,Prefix,Civilité,Titre de civilité,Titre,Anrede,Titel",
  "First Name": "First,Given Name,Forename,FName,Prénom,Vorname,Nombre,Voornaam",
  "Middle Name": "Middle,Middle Initial,Deuxième prénom,Zweiter Vorname,Weitere Vornamen",
  "Last Name":
    "Last,Surname,Family Name,LName,Nom de famille,Nom,Nachname,Familienname,Zuname,Apellido,Apellidos,Achternaam," +
    "Name,Full Name",
  Suffix: "Suffixe,Namenszusatz",
  Nickname: "Surnom,Spitzname,Rufname",
  Company:
    "Company Name,Organization,Organisation,Business,Société,Nom de la société,Entreprise,Nom de l'entreprise," +
    "Raison sociale,Firma,Firmenname,Unternehmen",
  Department: "Service,Abteilung",
  "Address 1":
    "Address Line 1,Address,Street,Street Address,Street 1,Adresse Ligne 1,Ligne d'adresse 1,Adresse 1,Adresszeile 1," +
    "Straße und Hausnummer,Strasse und Hausnummer,Straße,Strasse,Adresse,Rue,Anschrift,Dirección",
  Hausnummer: "Hausnr,Haus-Nr",
  "Address 2":
    "Address Line 2,Street 2,Adresse Ligne 2,Ligne d'adresse 2,Adresse 2,Complément d'adresse,Adresszeile 2,Adresszusatz",
  "Address 3": "Address Line 3,Street 3,Adresse Ligne 3,Ligne d'adresse 3,Adresse 3,Adresszeile 3",
  City: "Town,Ville,Commune,Localité,Ort,Wohnort,Stadt,Ciudad,Plaats",
  // Not "État" by itself, which is more often a status.
  State:
    "Province,County,Region,State/Province,Département,Département ou région,État/Province,Bundesland,Bundesland/Kanton,Kanton",
  "Postal Code": "ZIP Code,ZIP,Postcode,Code postal,CP,NPA,PLZ,Postleitzahl,Código postal",
  "Country or Region": "Country,Country/Region,Pays,Pays/Région,Pays ou région,Land,Land/Region,Land oder Region,País",
};

/** The columns to try for a part of an address. `inWord` is what the Match Fields box saved, under names in Word's language. */
export function addressColumnNames(role: string, inWord: ReadonlyMap<string, string>): string[] {
  const names = [role, ...(NAMES[role]?.split(",") ?? [])];
  const saved = new Map([...inWord].map(([name, column]) => [columnKey(name), column]));
  return [...names.flatMap((name) => saved.get(columnKey(name)) ?? []), ...names];
}
