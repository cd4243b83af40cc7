<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not reviewed by a native speaker. -->
<TS version="2.1" language="fr_FR" sourcelanguage="en_GB">
<context>
    <name>AccessibleCanvas</name>
    <message>
        <source>on the lit route</source>
        <translation>sur la route en évidence</translation>
    </message>
    <message>
        <source>not answering</source>
        <translation>ne répond pas</translation>
    </message>
    <message>
        <source>answering</source>
        <translation>répond</translation>
    </message>
    <message>
        <source>not known to be up</source>
        <translation>état de la liaison incertain</translation>
    </message>
    <message>
        <source>up</source>
        <translation>liaison établie</translation>
    </message>
    <message>
        <source>Cable from %1 to %2</source>
        <translation>Câble de %1 vers %2</translation>
    </message>
    <message>
        <source>input %1: %2</source>
        <translation>entrée %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>connecté</translation>
    </message>
    <message>
        <source>being connected</source>
        <translation>en cours de connexion</translation>
    </message>
    <message>
        <source>being disconnected</source>
        <translation>en cours de déconnexion</translation>
    </message>
    <message>
        <source>Wire: %1</source>
        <translation>Fil&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>AccessibleMatrix</name>
    <message>
        <source>Sources of %1</source>
        <translation>Sources de %1</translation>
    </message>
    <message>
        <source>Destinations of %1</source>
        <translation>Destinations de %1</translation>
    </message>
    <message>
        <source>collapsed</source>
        <translation>replié</translation>
    </message>
    <message>
        <source>expanded</source>
        <translation>déplié</translation>
    </message>
    <message>
        <source>not answering</source>
        <translation>ne répond pas</translation>
    </message>
    <message>
        <source>no source</source>
        <translation>sans source</translation>
    </message>
    <message>
        <source>fed by %1</source>
        <translation>alimentée par %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 vers %2</translation>
    </message>
</context>
<context>
    <name>AddressText</name>
    <message>
        <source>The object identifier in the address is cut short or malformed.</source>
        <translation>L’identificateur d’objet de l’adresse est tronqué ou mal formé.</translation>
    </message>
    <message>
        <source>The address does not end with exactly one BER value.</source>
        <translation>L’adresse ne se termine pas par une valeur BER et une seule.</translation>
    </message>
    <message>
        <source>Address type %1 takes %2 octets, not %3.</source>
        <translation>Le type d’adresse %1 demande %2 octets, et non %3.</translation>
    </message>
    <message>
        <source>The address, or a part of it, is empty.</source>
        <translation>L’adresse, ou l’une de ses parties, est vide.</translation>
    </message>
    <message>
        <source>A locator may not itself be of type 0.</source>
        <translation>Un localisateur ne peut pas être lui-même de type 0.</translation>
    </message>
    <message>
        <source>4 or 8</source>
        <translation>4 ou 8</translation>
    </message>
    <message>
        <source>1 to 4</source>
        <translation>1 à 4</translation>
    </message>
    <message>
        <source>1 to 20</source>
        <translation>1 à 20</translation>
    </message>
    <message>
        <source>1 or more</source>
        <translation>1 ou plusieurs</translation>
    </message>
    <message>
        <source>Address type %1 is reserved.</source>
        <translation>Le type d’adresse %1 est réservé.</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>appareil %1</translation>
    </message>
    <message>
        <source>block %1</source>
        <translation>bloc %1</translation>
    </message>
    <message>
        <source>IPv4 subnet %1 with mask %2</source>
        <translation>sous-réseau IPv4 %1 de masque %2</translation>
    </message>
    <message>
        <source>UDP port %1</source>
        <translation>port UDP %1</translation>
    </message>
    <message>
        <source>TCP port %1</source>
        <translation>port TCP %1</translation>
    </message>
    <message>
        <source>port %1 of protocol %2</source>
        <translation>port %1 du protocole %2</translation>
    </message>
    <message>
        <source>address %1 in domain %2</source>
        <translation>adresse %1 du domaine %2</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>vide</translation>
    </message>
    <message>
        <source>the unit whose %1 is %2</source>
        <translation>l’appareil dont %1 vaut %2</translation>
    </message>
    <message>
        <source>the resource whose %1 is %2</source>
        <translation>la ressource dont %1 vaut %2</translation>
    </message>
    <message>
        <source>URL %1</source>
        <translation>URL %1</translation>
    </message>
    <message>
        <source>NetBIOS name &quot;%1&quot;</source>
        <translation>nom NetBIOS «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>NetBIOS group &quot;%1&quot;</source>
        <translation>groupe NetBIOS «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>NSAP %1</source>
        <translation>NSAP %1</translation>
    </message>
    <message>
        <source>NSAP prefix %1</source>
        <translation>préfixe NSAP %1</translation>
    </message>
    <message>
        <source>E.164 number %1</source>
        <translation>numéro E.164 %1</translation>
    </message>
    <message>
        <source>service &quot;%1&quot;</source>
        <translation>service «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The address ends inside its locator.</source>
        <translation>L’adresse s’arrête au milieu de son localisateur.</translation>
    </message>
</context>
<context>
    <name>Aes3Text</name>
    <message>
        <source>Not indicated</source>
        <translation>Non indiqué</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>50/15 µs</source>
        <translation>50/15 µs</translation>
    </message>
    <message>
        <source>ITU-T J.17</source>
        <translation>UIT-T J.17</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Réservé</translation>
    </message>
    <message>
        <source>Two channels</source>
        <translation>Deux canaux</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Primary and secondary</source>
        <translation>Primaire et secondaire</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stéréo</translation>
    </message>
    <message>
        <source>One channel at twice the rate</source>
        <translation>Un canal à fréquence double</translation>
    </message>
    <message>
        <source>Multichannel</source>
        <translation>Multicanal</translation>
    </message>
    <message>
        <source>User-defined or reserved</source>
        <translation>Défini par l’utilisateur ou réservé</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
    <message>
        <source>Not linear PCM</source>
        <translation>Autre que PCM linéaire</translation>
    </message>
    <message>
        <source>Linear PCM</source>
        <translation>PCM linéaire</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Correct</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Non envoyé</translation>
    </message>
    <message>
        <source>Wrong: the other fields may be damaged</source>
        <translation>Erroné&#xa0;: les autres champs peuvent être altérés</translation>
    </message>
    <message>
        <source>%1, pulled down by 1/1.001</source>
        <translation>%1, avec pull-down de 1/1,001</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Usage</translation>
    </message>
    <message>
        <source>Professional</source>
        <translation>Professionnel</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Word length</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>Channel mode</source>
        <translation>Mode des canaux</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Emphasis</source>
        <translation>Préaccentuation</translation>
    </message>
    <message>
        <source>Source clock</source>
        <translation>Horloge source</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>Non verrouillée</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillée</translation>
    </message>
    <message>
        <source>Alignment level</source>
        <translation>Niveau d’alignement</translation>
    </message>
    <message>
        <source>-20 dBFS (SMPTE RP155)</source>
        <translation>-20 dBFS (SMPTE RP155)</translation>
    </message>
    <message>
        <source>-18 dBFS (EBU R68)</source>
        <translation>-18&#xa0;dBFS (UER R68)</translation>
    </message>
    <message>
        <source>Reference signal</source>
        <translation>Signal de référence</translation>
    </message>
    <message>
        <source>Grade %1</source>
        <translation>Classe %1</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Consumer</source>
        <translation>Grand public</translation>
    </message>
    <message>
        <source>Copyright</source>
        <translation>Droit d’auteur</translation>
    </message>
    <message>
        <source>Not asserted</source>
        <translation>Non revendiqué</translation>
    </message>
    <message>
        <source>Asserted</source>
        <translation>Revendiqué</translation>
    </message>
    <message>
        <source>Channel status takes 24 octets, not %1.</source>
        <translation>L’état de canal demande 24 octets, et non %1.</translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation>État de canal</translation>
    </message>
    <message>
        <source>None received</source>
        <translation>Non reçu</translation>
    </message>
</context>
<context>
    <name>AlarmWords</name>
    <message>
        <source>Unit lost</source>
        <translation>Appareil perdu</translation>
    </message>
    <message>
        <source>Link down</source>
        <translation>Liaison coupée</translation>
    </message>
    <message>
        <source>Call failed</source>
        <translation>Échec d’appel</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Surcharge</translation>
    </message>
    <message>
        <source>Silence (terminal)</source>
        <translation>Silence (terminal)</translation>
    </message>
    <message>
        <source>Cannot convert</source>
        <translation>Conversion impossible</translation>
    </message>
    <message>
        <source>Over full scale</source>
        <translation>Pleine échelle dépassée</translation>
    </message>
    <message>
        <source>AES3 invalid</source>
        <translation>AES3 invalide</translation>
    </message>
    <message>
        <source>Sample slips</source>
        <translation>Glissements d’échantillons</translation>
    </message>
    <message>
        <source>Unit restarted</source>
        <translation>Appareil redémarré</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Défaut</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation>%1 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>No sound device</source>
        <translation>Pas de périphérique audio</translation>
    </message>
    <message>
        <source>Changes not kept</source>
        <translation>Modifications non conservées</translation>
    </message>
</context>
<context>
    <name>AnalyseCommand</name>
    <message>
        <source>A sound file with a steady tone in it: WAV, FLAC, AIFF and others</source>
        <translation>Un fichier son contenant une tonalité stable&#xa0;: WAV, FLAC, AIFF ou autre</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>THD+N</source>
        <translation>THD+N</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>no tone</source>
        <translation>pas de tonalité</translation>
    </message>
    <message>
        <source>No signal returned: there is no tone in %1.</source>
        <translation>Aucun signal en retour&#xa0;: il n’y a pas de tonalité dans %1.</translation>
    </message>
</context>
<context>
    <name>ArgumentsText</name>
    <message>
        <source>%1 must be a whole number from %2 to %3</source>
        <translation>%1 doit être un entier de %2 à %3</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation>%1 doit être un nombre de %2 à %3</translation>
    </message>
    <message>
        <source>Name a command: &quot;signalboxctl --help&quot; lists them.</source>
        <translation>Indiquez une commande&#xa0;: «&#xa0;signalboxctl --help&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command: &quot;signalboxctl --help&quot; lists them.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une commande&#xa0;: «&#xa0;signalboxctl --help&#xa0;» en donne la liste.</translation>
    </message>
    <message>
        <source>%1: see &quot;signalboxctl %2 --help&quot;.</source>
        <translation>%1&#xa0;: voir «&#xa0;signalboxctl %2 --help&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 est obligatoire</translation>
    </message>
    <message>
        <source>This was not expected: %1</source>
        <translation>Argument inattendu&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has the wrong number of values</source>
        <translation>%1 n’a pas le bon nombre de valeurs</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Utilisation</translation>
    </message>
    <message>
        <source>Positionals</source>
        <translation>Arguments</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>OBLIGATOIRE</translation>
    </message>
    <message>
        <source>Print this help message and exit</source>
        <translation>Afficher cette aide et quitter</translation>
    </message>
    <message>
        <source>Display program version information and exit</source>
        <translation>Afficher la version du programme et quitter</translation>
    </message>
</context>
<context>
    <name>CallsCommand</name>
    <message>
        <source>List the calls that start at, pass through or end at these units</source>
        <translation>Lister les appels qui partent de ces appareils, les traversent ou y aboutissent</translation>
    </message>
    <message>
        <source>List the calls of the whole network</source>
        <translation>Lister les appels de tout le réseau</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>No calls.</source>
        <translation>Aucun appel.</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation>État de canal</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Données utilisateur</translation>
    </message>
    <message>
        <source>Validity error</source>
        <translation>Erreur de validité</translation>
    </message>
    <message>
        <source>Phantom power</source>
        <translation>Alim. fantôme</translation>
    </message>
    <message>
        <source>Phantom voltage</source>
        <translation>Tension fantôme</translation>
    </message>
    <message>
        <source>Locked for</source>
        <translation>Verrouillé depuis</translation>
    </message>
    <message>
        <source>Samples inserted</source>
        <translation>Échant. insérés</translation>
    </message>
    <message>
        <source>Samples dropped</source>
        <translation>Échant. supprimés</translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation>Durée du fondu</translation>
    </message>
    <message>
        <source>Fade now</source>
        <translation>Lancer le fondu</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Prepared level</source>
        <translation>Niveau préparé</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>Apply staged</source>
        <translation>Appliquer la préparation</translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation>Copier depuis</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Staged gain</source>
        <translation>Gain préparé</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Staged phase</source>
        <translation>Phase préparée</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Séquence</translation>
    </message>
    <message>
        <source>Main level</source>
        <translation>Niveau général</translation>
    </message>
    <message>
        <source>Main level at start</source>
        <translation>Niveau général au départ</translation>
    </message>
    <message>
        <source>Main level at stop</source>
        <translation>Niveau général à l’arrêt</translation>
    </message>
    <message>
        <source>Main fade time</source>
        <translation>Fondu du général</translation>
    </message>
    <message>
        <source>Clip level</source>
        <translation>Niveau du clip</translation>
    </message>
    <message>
        <source>Clip level at start</source>
        <translation>Niveau du clip au départ</translation>
    </message>
    <message>
        <source>Clip level at stop</source>
        <translation>Niveau du clip à l’arrêt</translation>
    </message>
    <message>
        <source>Clip fade time</source>
        <translation>Fondu du clip</translation>
    </message>
    <message>
        <source>Start delay</source>
        <translation>Retard au départ</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Saut</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Piste</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Répétition</translation>
    </message>
    <message>
        <source>Sequence name</source>
        <translation>Nom de séquence</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Attaque</translation>
    </message>
    <message>
        <source>Make-up gain</source>
        <translation>Compensation</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Recovery mode</source>
        <translation>Mode de retour</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualité</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Convertir</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Output format</source>
        <translation>Format de sortie</translation>
    </message>
    <message>
        <source>Conversion error</source>
        <translation>Erreur de conversion</translation>
    </message>
    <message>
        <source>Watches for</source>
        <translation>Surveille</translation>
    </message>
    <message>
        <source>Warn after</source>
        <translation>Alerte après</translation>
    </message>
    <message>
        <source>Fail after</source>
        <translation>Défaut après</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Armé</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Mapped format</source>
        <translation>Format associé</translation>
    </message>
    <message>
        <source>There is no object called &quot;%1&quot;.</source>
        <translation>Aucun objet ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong index: write %2.</source>
        <translation>L’index de «&#xa0;%1&#xa0;» est incorrect&#xa0;: écrivez %2.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identité</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Fabricant</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produit</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Up-time</source>
        <translation>En marche depuis</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Identificateur</translation>
    </message>
    <message>
        <source>Block type</source>
        <translation>Type de bloc</translation>
    </message>
    <message>
        <source>Source block</source>
        <translation>Bloc source</translation>
    </message>
    <message>
        <source>Source output</source>
        <translation>Sortie source</translation>
    </message>
    <message>
        <source>Mode enabled</source>
        <translation>Mode activé</translation>
    </message>
    <message>
        <source>Management call limit</source>
        <translation>Limite d’appels de gestion</translation>
    </message>
    <message>
        <source>Privilege</source>
        <translation>Privilège</translation>
    </message>
    <message>
        <source>Reserved calls</source>
        <translation>Appels réservés</translation>
    </message>
    <message>
        <source>Calls present</source>
        <translation>Appels présents</translation>
    </message>
    <message>
        <source>Link state</source>
        <translation>État de la liaison</translation>
    </message>
    <message>
        <source>Address type</source>
        <translation>Type d’adresse</translation>
    </message>
    <message>
        <source>Partner address type</source>
        <translation>Type d’adresse du voisin</translation>
    </message>
    <message>
        <source>Partner</source>
        <translation>Voisin</translation>
    </message>
    <message>
        <source>Barred</source>
        <translation>Bloqué</translation>
    </message>
    <message>
        <source>Network port</source>
        <translation>Port réseau</translation>
    </message>
    <message>
        <source>Port input</source>
        <translation>Entrée du port</translation>
    </message>
    <message>
        <source>Package size</source>
        <translation>Taille des paquets</translation>
    </message>
    <message>
        <source>Package rate</source>
        <translation>Cadence des paquets</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importance</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Connected for</source>
        <translation>Connecté depuis</translation>
    </message>
    <message>
        <source>Next call</source>
        <translation>Appel suivant</translation>
    </message>
    <message>
        <source>Port output</source>
        <translation>Sortie du port</translation>
    </message>
    <message>
        <source>Source address type</source>
        <translation>Type d’adresse source</translation>
    </message>
    <message>
        <source>Source address</source>
        <translation>Adresse source</translation>
    </message>
    <message>
        <source>Times connected</source>
        <translation>Nombre de connexions</translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation>Mémorisé</translation>
    </message>
    <message>
        <source>Destination block</source>
        <translation>Bloc de destination</translation>
    </message>
    <message>
        <source>Destination input</source>
        <translation>Entrée de destination</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Observateur</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Superviseur</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Maintenance</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Minimale</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Basse</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Haute</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Maximale</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Stop at end</source>
        <translation>Stop à la fin</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Précédente</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivante</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lent</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rapide</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Alerte</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Défaut</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Surcharge</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>En fermeture</translation>
    </message>
    <message>
        <source>Link down</source>
        <translation>Liaison coupée</translation>
    </message>
    <message>
        <source>Link up</source>
        <translation>Liaison établie</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>Point à point</translation>
    </message>
    <message>
        <source>Peer group</source>
        <translation>Groupe de pairs</translation>
    </message>
    <message>
        <source>Shared media</source>
        <translation>Support partagé</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>Ready to connect</source>
        <translation>Prêt à connecter</translation>
    </message>
    <message>
        <source>Connection requested</source>
        <translation>Connexion demandée</translation>
    </message>
    <message>
        <source>Terminating</source>
        <translation>En cours d’arrêt</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Actif</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Déconnecté</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Inactive</source>
        <translation>Inactif</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Call proceeding</source>
        <translation>Appel en cours d’établissement</translation>
    </message>
    <message>
        <source>Received offer</source>
        <translation>Offre reçue</translation>
    </message>
    <message>
        <source>Accepted offer</source>
        <translation>Offre acceptée</translation>
    </message>
    <message>
        <source>Reservation requested</source>
        <translation>Réservation demandée</translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation>Libération en cours</translation>
    </message>
    <message>
        <source>Transferred</source>
        <translation>Transféré</translation>
    </message>
    <message>
        <source>Trunk address</source>
        <translation>Adresse du trunk</translation>
    </message>
    <message>
        <source>Trunk problem</source>
        <translation>Problème du trunk</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Aller-retour</translation>
    </message>
    <message>
        <source>Loss per million</source>
        <translation>Pertes par million</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Réparés</translation>
    </message>
    <message>
        <source>Not repaired</source>
        <translation>Non réparés</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Tampon</translation>
    </message>
    <message>
        <source>Sound device</source>
        <translation>Périphérique</translation>
    </message>
    <message>
        <source>Device problem</source>
        <translation>Problème du périphérique</translation>
    </message>
    <message>
        <source>Saving problem</source>
        <translation>Problème d’enregistrement</translation>
    </message>
</context>
<context>
    <name>CauseText</name>
    <message>
        <source>No such source at that address</source>
        <translation>Source inexistante à cette adresse</translation>
    </message>
    <message>
        <source>No route to the transit network</source>
        <translation>Pas de route vers le réseau de transit</translation>
    </message>
    <message>
        <source>No route to the other unit</source>
        <translation>Pas de route vers l’autre appareil</translation>
    </message>
    <message>
        <source>The channel is not acceptable</source>
        <translation>Le canal n’est pas acceptable</translation>
    </message>
    <message>
        <source>Displaced by another call</source>
        <translation>Évincé par un autre appel</translation>
    </message>
    <message>
        <source>Displaced by another call, for which the channel is reserved</source>
        <translation>Évincé par un autre appel, auquel le canal est réservé</translation>
    </message>
    <message>
        <source>Cleared normally</source>
        <translation>Libération normale</translation>
    </message>
    <message>
        <source>The port is busy</source>
        <translation>Le port est occupé</translation>
    </message>
    <message>
        <source>The other unit is not responding</source>
        <translation>L’autre appareil ne répond pas</translation>
    </message>
    <message>
        <source>The other unit did not accept the call in time</source>
        <translation>L’autre appareil n’a pas accepté l’appel à temps</translation>
    </message>
    <message>
        <source>The other unit is absent</source>
        <translation>L’autre appareil est absent</translation>
    </message>
    <message>
        <source>The call was rejected</source>
        <translation>L’appel a été rejeté</translation>
    </message>
    <message>
        <source>The address has changed</source>
        <translation>L’adresse a changé</translation>
    </message>
    <message>
        <source>Redirected to another address</source>
        <translation>Redirigé vers une autre adresse</translation>
    </message>
    <message>
        <source>Rejected by a feature of the other unit</source>
        <translation>Rejeté par une fonction de l’autre appareil</translation>
    </message>
    <message>
        <source>The route loops or is too long</source>
        <translation>La route fait une boucle ou est trop longue</translation>
    </message>
    <message>
        <source>The other unit is out of order</source>
        <translation>L’autre appareil est en dérangement</translation>
    </message>
    <message>
        <source>The address is malformed or incomplete</source>
        <translation>L’adresse est mal formée ou incomplète</translation>
    </message>
    <message>
        <source>A requested facility was refused</source>
        <translation>Une fonction demandée a été refusée</translation>
    </message>
    <message>
        <source>Cleared, with no reason given</source>
        <translation>Libéré, sans motif indiqué</translation>
    </message>
    <message>
        <source>No capacity is free on the route</source>
        <translation>Aucune capacité libre sur la route</translation>
    </message>
    <message>
        <source>A link on the route is down</source>
        <translation>Une liaison de la route est coupée</translation>
    </message>
    <message>
        <source>A temporary failure in the network</source>
        <translation>Panne temporaire du réseau</translation>
    </message>
    <message>
        <source>A switch is congested</source>
        <translation>Un switch est encombré</translation>
    </message>
    <message>
        <source>The requested channel is not available</source>
        <translation>Le canal demandé n’est pas disponible</translation>
    </message>
    <message>
        <source>Blocked by a connection of higher privilege</source>
        <translation>Bloqué par une connexion de privilège supérieur</translation>
    </message>
    <message>
        <source>A unit has run out of resources</source>
        <translation>Un appareil est à court de ressources</translation>
    </message>
    <message>
        <source>The quality of service is not available</source>
        <translation>La qualité de service n’est pas disponible</translation>
    </message>
    <message>
        <source>The facility is not subscribed to</source>
        <translation>La fonction n’est pas souscrite</translation>
    </message>
    <message>
        <source>Outgoing calls are barred</source>
        <translation>Les appels sortants sont bloqués</translation>
    </message>
    <message>
        <source>Incoming calls are barred</source>
        <translation>Les appels entrants sont bloqués</translation>
    </message>
    <message>
        <source>The call is not authorised</source>
        <translation>L’appel n’est pas autorisé</translation>
    </message>
    <message>
        <source>The format is not available at present</source>
        <translation>Le format n’est pas disponible pour le moment</translation>
    </message>
    <message>
        <source>The service is not available</source>
        <translation>Le service n’est pas disponible</translation>
    </message>
    <message>
        <source>The format is not supported</source>
        <translation>Le format n’est pas pris en charge</translation>
    </message>
    <message>
        <source>The facility is not implemented</source>
        <translation>La fonction n’est pas mise en œuvre</translation>
    </message>
    <message>
        <source>The service is not implemented</source>
        <translation>Le service n’est pas mis en œuvre</translation>
    </message>
    <message>
        <source>The call is not known</source>
        <translation>L’appel est inconnu</translation>
    </message>
    <message>
        <source>The source and the destination are incompatible</source>
        <translation>La source et la destination sont incompatibles</translation>
    </message>
    <message>
        <source>A signalling message was invalid</source>
        <translation>Un message de signalisation était invalide</translation>
    </message>
    <message>
        <source>The request lacks something that it needs</source>
        <translation>Il manque un élément nécessaire à la demande</translation>
    </message>
    <message>
        <source>A signalling message was of an unknown type</source>
        <translation>Un message de signalisation était de type inconnu</translation>
    </message>
    <message>
        <source>A signalling element was of an unknown type</source>
        <translation>Un élément de signalisation était de type inconnu</translation>
    </message>
    <message>
        <source>A signalling element was invalid</source>
        <translation>Un élément de signalisation était invalide</translation>
    </message>
    <message>
        <source>A signalling message did not fit the state of the call</source>
        <translation>Un message de signalisation était incompatible avec l’état de l’appel</translation>
    </message>
    <message>
        <source>The call timed out</source>
        <translation>Le délai de l’appel a expiré</translation>
    </message>
    <message>
        <source>A signalling error</source>
        <translation>Erreur de signalisation</translation>
    </message>
    <message>
        <source>A failure in another network</source>
        <translation>Panne dans un autre réseau</translation>
    </message>
    <message>
        <source>Q.850 cause %1</source>
        <translation>Cause Q.850 n°&#xa0;%1</translation>
    </message>
    <message>
        <source>A cause of the maker&apos;s own (%1)</source>
        <translation>Cause propre au fabricant (%1)</translation>
    </message>
</context>
<context>
    <name>Caution</name>
    <message>
        <source>No call is known to cross it.</source>
        <translation>Aucun appel connu ne le traverse.</translation>
    </message>
    <message>
        <source>Calls that cross it: %1, of which important: %2. The unit reroutes those that it can, and ends the rest. Drain the port first to move them safely.</source>
        <translation>Appels qui le traversent&#xa0;: %1, dont importants&#xa0;: %2. L’appareil reroute ceux qu’il peut et coupe les autres. Délestez d’abord le port pour les déplacer sans risque.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Phantom power can damage ribbon microphones and unbalanced equipment, and switching it makes a loud thump. Close the fader first.</source>
        <translation>L’alimentation fantôme peut endommager les micros à ruban et le matériel asymétrique, et sa commutation produit un fort claquement. Fermez d’abord le fader.</translation>
    </message>
    <message>
        <source>Switch phantom power on for %1?</source>
        <translation>Activer l’alimentation fantôme de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Activer</translation>
    </message>
    <message>
        <source>Switch phantom power off for %1?</source>
        <translation>Couper l’alimentation fantôme de %1&#xa0;?</translation>
    </message>
    <message>
        <source>A microphone that needs it will go silent.</source>
        <translation>Un micro qui en a besoin deviendra muet.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Change the phantom power of %1 to %2?</source>
        <translation>Passer l’alimentation fantôme de %1 à %2&#xa0;?</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modifier</translation>
    </message>
    <message>
        <source>Close %1?</source>
        <translation>Fermer %1&#xa0;?</translation>
    </message>
    <message>
        <source>Close port</source>
        <translation>Fermer le port</translation>
    </message>
    <message>
        <source>Change the state of this call on %1?</source>
        <translation>Modifier l’état de cet appel sur %1&#xa0;?</translation>
    </message>
    <message>
        <source>Every destination that it feeds from here may lose its audio.</source>
        <translation>Toutes les destinations qu’il alimente depuis ce point risquent de perdre leur audio.</translation>
    </message>
</context>
<context>
    <name>ChartText</name>
    <message>
        <source>%1, earlier</source>
        <translation>%1, avant</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation>Réponse en fréquence</translation>
    </message>
    <message>
        <source>Phase response</source>
        <translation>Réponse en phase</translation>
    </message>
    <message>
        <source>Spectrum of the tone</source>
        <translation>Spectre de la tonalité</translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation>Réponse impulsionnelle</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
</context>
<context>
    <name>CheckCommand</name>
    <message>
        <source>The unit to check: host, host:port or [IPv6]:port</source>
        <translation>L’appareil à vérifier&#xa0;: hôte, hôte:port ou [IPv6]:port</translation>
    </message>
    <message>
        <source>Do not subscribe to status pages, and so send no Set</source>
        <translation>Ne pas s’abonner aux pages d’état, et donc n’envoyer aucun Set</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
</context>
<context>
    <name>ClearCommand</name>
    <message>
        <source>The destination unit</source>
        <translation>L’appareil de destination</translation>
    </message>
    <message>
        <source>Its block, by id or port name, as BLOCK or BLOCK.INPUT</source>
        <translation>Son bloc, par numéro ou nom de port, sous la forme BLOCK ou BLOCK.INPUT</translation>
    </message>
    <message>
        <source>%1 is cleared.</source>
        <translation>Destination libérée&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>Discover a network from one or more units</source>
        <translation>Explorer un réseau à partir d’un ou de plusieurs appareils</translation>
    </message>
    <message>
        <source>Read objects</source>
        <translation>Lire des objets</translation>
    </message>
    <message>
        <source>Write objects in one request, and read them back</source>
        <translation>Écrire des objets en une seule requête, puis les relire</translation>
    </message>
    <message>
        <source>Follow levels, changes and alarms</source>
        <translation>Suivre les niveaux, les modifications et les alarmes</translation>
    </message>
    <message>
        <source>Report where a unit departs from the standards</source>
        <translation>Signaler les écarts d’un appareil par rapport aux normes</translation>
    </message>
    <message>
        <source>Run reference units</source>
        <translation>Lancer des appareils de référence</translation>
    </message>
    <message>
        <source>Save a preset, compare the plant with it, or recall it</source>
        <translation>Enregistrer un préréglage, lui comparer l’installation ou le rappeler</translation>
    </message>
    <message>
        <source>Connect a source to a destination</source>
        <translation>Commuter une source vers une destination</translation>
    </message>
    <message>
        <source>End the call to a destination</source>
        <translation>Libérer l’appel vers une destination</translation>
    </message>
    <message>
        <source>List calls and their routes</source>
        <translation>Lister les appels et leurs routes</translation>
    </message>
    <message>
        <source>Follow a signal upstream, and say where it stops</source>
        <translation>Remonter un signal et dire où il s’arrête</translation>
    </message>
    <message>
        <source>Export or import port names as CSV</source>
        <translation>Exporter ou importer les noms de ports en CSV</translation>
    </message>
    <message>
        <source>Bar a network port and move its calls</source>
        <translation>Bloquer un port réseau et déplacer ses appels</translation>
    </message>
    <message>
        <source>Line up a path, and give a verdict</source>
        <translation>Aligner un chemin et rendre un verdict</translation>
    </message>
    <message>
        <source>Measure a recorded tone</source>
        <translation>Mesurer une tonalité enregistrée</translation>
    </message>
    <message>
        <source>Explain a format, or octets from a capture</source>
        <translation>Expliquer un format, ou des octets issus d’une capture</translation>
    </message>
    <message>
        <source>Write the SMIv2 modules</source>
        <translation>Écrire les modules SMIv2</translation>
    </message>
    <message>
        <source>Manage IEC 62379 networked audio.</source>
        <translation>Gérer un réseau audio IEC 62379.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 refused, failed or different; 2 bad usage, value or file; 3 no answer.</source>
        <translation>Code de sortie&#xa0;: 0 réussite&#xa0;; 1 refus, échec ou différence&#xa0;; 2 usage, valeur ou fichier incorrect&#xa0;; 3 pas de réponse.</translation>
    </message>
    <message>
        <source>Print JSON, and nothing else, on standard output</source>
        <translation>Écrire du JSON, et rien d’autre, sur la sortie standard</translation>
    </message>
    <message>
        <source>Not all of the output could be written.</source>
        <translation>La sortie n’a pas pu être écrite en entier.</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>The blocks of %1 have changed since the preset was stored: %2.</source>
        <translation>Les blocs de %1 ont changé depuis l’enregistrement du préréglage&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Block %1 is not as it was when this was stored.</source>
        <translation>Le bloc %1 n’est plus tel qu’il était à l’enregistrement.</translation>
    </message>
    <message>
        <source>Phantom power changes on %1 / %2, which can harm what is plugged in.</source>
        <translation>L’alimentation fantôme change sur %1 / %2, ce qui peut endommager le matériel branché.</translation>
    </message>
    <message>
        <source>The call to %1 / %2 is important, and goes off air.</source>
        <translation>L’appel vers %1 / %2 est important et quittera l’antenne.</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Nécessite le rôle %1.</translation>
    </message>
    <message>
        <source>It was fed from a network port by no known call.</source>
        <translation>Le signal venait d’un port réseau, sans appel connu.</translation>
    </message>
    <message>
        <source>%1 is not answering.</source>
        <translation>%1 ne répond pas.</translation>
    </message>
    <message>
        <source>%1 is not among the units found.</source>
        <translation>%1 ne figure pas parmi les appareils trouvés.</translation>
    </message>
    <message>
        <source>%1 is taken for %2 only because it has the same address.</source>
        <translation>%1 n’est assimilé à %2 que parce que l’adresse est la même.</translation>
    </message>
    <message>
        <source>%1 has another identifier now, and is matched by its name.</source>
        <translation>%1 a changé d’identificateur et est reconnu par son nom.</translation>
    </message>
</context>
<context>
    <name>ComputerText</name>
    <message>
        <source>This computer has no sound card. Plug one in, and try again.</source>
        <translation>Cet ordinateur n’a pas de carte son. Branchez-en une, puis réessayez.</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>Out %1</source>
        <translation>Sortie %1</translation>
    </message>
    <message>
        <source>The JACK ports &quot;%1&quot;</source>
        <translation>Les ports JACK «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot;</source>
        <translation>La carte son «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>A trunk that listens on %1</source>
        <translation>Un trunk qui écoute sur %1</translation>
    </message>
    <message>
        <source>A trunk that calls %1</source>
        <translation>Un trunk qui appelle %1</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>No answer from %1: the gateway is silent, or has no route to that unit.</source>
        <translation>Pas de réponse de %1&#xa0;: la passerelle est muette, ou n’a pas de route vers cet appareil.</translation>
    </message>
    <message>
        <source>No answer from %1: check the address and the community, since a unit ignores a wrong one.</source>
        <translation>Pas de réponse de %1&#xa0;: vérifiez l’adresse et la communauté, car un appareil ignore une communauté erronée.</translation>
    </message>
    <message>
        <source>Cannot reach %1: no host has that name.</source>
        <translation>Impossible de joindre %1&#xa0;: aucun hôte ne porte ce nom.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Wait for each attempt (default: 1)</source>
        <translation>Attente à chaque tentative (par défaut&#xa0;: 1)</translation>
    </message>
    <message>
        <source>Further attempts after the first (default: 2)</source>
        <translation>Tentatives après la première (par défaut&#xa0;: 2)</translation>
    </message>
    <message>
        <source>Follow partners only in these ranges (default: those around the units named)</source>
        <translation>Ne suivre les voisins que dans ces plages (par défaut&#xa0;: celles des appareils indiqués)</translation>
    </message>
    <message>
        <source>%1 found, %2 to try</source>
        <translation>Trouvés&#xa0;: %1, à essayer&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 has no block &quot;%2&quot;.</source>
        <translation>%1 n’a pas de bloc «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has several ports called &quot;%2&quot;: give the block&apos;s id.</source>
        <translation>%1 a plusieurs ports nommés «&#xa0;%2&#xa0;»&#xa0;: indiquez le numéro du bloc.</translation>
    </message>
    <message>
        <source>Block %1 has several inputs: name one, as in %1.%2.</source>
        <translation>Le bloc %1 a plusieurs entrées&#xa0;: indiquez-en une, par exemple %1.%2.</translation>
    </message>
    <message>
        <source>%1 has no input &quot;%2&quot;.</source>
        <translation>%1 n’a pas d’entrée «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>CrawlCommand</name>
    <message>
        <source>Where to start: host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>Point de départ&#xa0;: hôte[:port], [IPv6]:port ou flexilink://hôte[/EUI-64]</translation>
    </message>
    <message>
        <source>The crawl was cancelled, so the list is not whole.</source>
        <translation>L’exploration a été annulée&#xa0;: la liste est donc incomplète.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Lieu</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blocs</translation>
    </message>
    <message>
        <source>Cable from</source>
        <translation>Câble depuis</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>barred</source>
        <translation>bloqué</translation>
    </message>
    <message>
        <source>Video port</source>
        <translation>Port vidéo</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Unreached: %1: %2</source>
        <translation>Non joint&#xa0;: %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Units: %1. Cables: %2. Unreached: %3.</source>
        <translation>Appareils&#xa0;: %1. Câbles&#xa0;: %2. Non joints&#xa0;: %3.</translation>
    </message>
</context>
<context>
    <name>CredentialArguments</name>
    <message>
        <source>SNMP version (default: 3 with a user; else 2c, then 1 if that gets no answer)</source>
        <translation>Version de SNMP (par défaut&#xa0;: 3 avec un utilisateur&#xa0;; sinon 2c, puis 1 faute de réponse)</translation>
    </message>
    <message>
        <source>Community (default: $SIGNALBOX_COMMUNITY, or public)</source>
        <translation>Communauté (par défaut&#xa0;: $SIGNALBOX_COMMUNITY, ou public)</translation>
    </message>
    <message>
        <source>SNMPv3 user (default: $SIGNALBOX_USER)</source>
        <translation>Utilisateur SNMPv3 (par défaut&#xa0;: $SIGNALBOX_USER)</translation>
    </message>
    <message>
        <source>noAuthNoPriv, authNoPriv or authPriv (default: as the passwords given)</source>
        <translation>noAuthNoPriv, authNoPriv ou authPriv (par défaut&#xa0;: selon les mots de passe fournis)</translation>
    </message>
    <message>
        <source>MD5, SHA, SHA-224, SHA-256, SHA-384 or SHA-512 (default: SHA-256)</source>
        <translation>MD5, SHA, SHA-224, SHA-256, SHA-384 ou SHA-512 (par défaut&#xa0;: SHA-256)</translation>
    </message>
    <message>
        <source>Authentication password (default: $SIGNALBOX_AUTH_PASSWORD)</source>
        <translation>Mot de passe d’authentification (par défaut&#xa0;: $SIGNALBOX_AUTH_PASSWORD)</translation>
    </message>
    <message>
        <source>DES, AES, AES-192 or AES-256 (default: AES)</source>
        <translation>DES, AES, AES-192 ou AES-256 (par défaut&#xa0;: AES)</translation>
    </message>
    <message>
        <source>Privacy password (default: $SIGNALBOX_PRIV_PASSWORD)</source>
        <translation>Mot de passe de chiffrement (par défaut&#xa0;: $SIGNALBOX_PRIV_PASSWORD)</translation>
    </message>
    <message>
        <source>Take credentials, scope and labels from a site, and its secrets from the keychain</source>
        <translation>Prendre les identifiants, le périmètre et les étiquettes d’un site, et ses secrets dans le trousseau</translation>
    </message>
    <message>
        <source>The site&apos;s role to write with (default: its lowest above listener)</source>
        <translation>Le rôle du site utilisé pour écrire (par défaut&#xa0;: le plus bas au-dessus de listener)</translation>
    </message>
    <message>
        <source>SNMP version &quot;%1&quot; is not supported: use 1, 2c or 3.</source>
        <translation>La version SNMP «&#xa0;%1&#xa0;» n’est pas prise en charge&#xa0;: utilisez 1, 2c ou 3.</translation>
    </message>
    <message>
        <source>--role needs --site: a credential that is given by itself has whatever privilege the unit grants it.</source>
        <translation>--role nécessite --site&#xa0;: des identifiants fournis seuls ont le privilège que l’appareil leur accorde.</translation>
    </message>
    <message>
        <source>The site has no credential for the %1 role.</source>
        <translation>Le site n’a pas d’identifiants pour le rôle %1.</translation>
    </message>
    <message>
        <source>No keychain holds the secret of the site&apos;s %1 role: give it with -c, or with -A and -X, or in the environment.</source>
        <translation>Aucun trousseau ne contient le secret du rôle %1 du site&#xa0;: fournissez-le avec -c, avec -A et -X, ou dans l’environnement.</translation>
    </message>
</context>
<context>
    <name>CredentialOptionsText</name>
    <message>
        <source>The security level must be noAuthNoPriv, authNoPriv or authPriv.</source>
        <translation>Le niveau de sécurité doit être noAuthNoPriv, authNoPriv ou authPriv.</translation>
    </message>
    <message>
        <source>Users and their passwords need SNMP version 3.</source>
        <translation>Les utilisateurs et leurs mots de passe nécessitent SNMP version 3.</translation>
    </message>
    <message>
        <source>SNMP version 3 needs a user: give -u, or set SIGNALBOX_USER.</source>
        <translation>SNMP version 3 nécessite un utilisateur&#xa0;: indiquez -u, ou définissez SIGNALBOX_USER.</translation>
    </message>
    <message>
        <source>That security level needs a protocol other than &quot;none&quot;.</source>
        <translation>Ce niveau de sécurité nécessite un protocole autre que «&#xa0;none&#xa0;».</translation>
    </message>
</context>
<context>
    <name>CsvFileText</name>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tableaux (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Tous les fichiers (*)</translation>
    </message>
</context>
<context>
    <name>CsvText</name>
    <message>
        <source>This is a workbook. Save it as CSV.</source>
        <translation>Ce fichier est un classeur. Enregistrez-le au format CSV.</translation>
    </message>
    <message>
        <source>The file is damaged: it is not the Unicode that it claims to be.</source>
        <translation>Le fichier est endommagé&#xa0;: il n’est pas dans le codage Unicode qu’il annonce.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8, though the rest seems to be. Save the file again as CSV UTF-8.</source>
        <translation>La ligne %1 n’est pas en UTF-8, alors que le reste semble l’être. Réenregistrez le fichier en CSV UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Ce n’est pas un fichier texte.</translation>
    </message>
    <message>
        <source>Line %1 opens a quotation that is never closed.</source>
        <translation>La ligne %1 ouvre des guillemets qui ne sont jamais fermés.</translation>
    </message>
    <message>
        <source>Line %1 has more than one column called &quot;%2&quot;.</source>
        <translation>La ligne %1 a plusieurs colonnes nommées «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>No row has the headings %1.</source>
        <translation>Aucune ligne ne contient les en-têtes %1.</translation>
    </message>
</context>
<context>
    <name>DecodeCommand</name>
    <message>
        <source>format, address, page, flow, message or cell</source>
        <translation>format, address, page, flow, message ou cell</translation>
    </message>
    <message>
        <source>For a format its OID; for a page its group (1 to 3, or its name) and then its octets; otherwise the octets, in hexadecimal</source>
        <translation>Pour un format, son OID&#xa0;; pour une page, son groupe (1 à 3, ou son nom) puis ses octets&#xa0;; sinon les octets, en hexadécimal</translation>
    </message>
    <message>
        <source>Of a cell: 8, 16, 24, 32 (default) or 48</source>
        <translation>Pour une cellule&#xa0;: 8, 16, 24, 32 (par défaut) ou 48</translation>
    </message>
    <message>
        <source>Of a cell (default: 2)</source>
        <translation>Pour une cellule (par défaut&#xa0;: 2)</translation>
    </message>
    <message>
        <source>Of a cell (default: temporal, or multi for more channels than a cell holds)</source>
        <translation>Pour une cellule (par défaut&#xa0;: temporal, ou multi s’il y a plus de canaux qu’elle n’en contient)</translation>
    </message>
    <message>
        <source>The cell has no B, C, U and V bits</source>
        <translation>La cellule n’a pas de bits B, C, U et V</translation>
    </message>
    <message>
        <source>The cell has no sequencing and protection bits</source>
        <translation>La cellule n’a pas de bits de séquencement et de protection</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an OID, such as 1.0.62379.2.2.1.3.2.2.24.48000.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un OID, comme 1.0.62379.2.2.1.3.2.2.24.48000.</translation>
    </message>
    <message>
        <source>Cannot decode &quot;%1&quot;: use format, address, page, flow, message or cell.</source>
        <translation>Impossible de décoder «&#xa0;%1&#xa0;»&#xa0;: utilisez format, address, page, flow, message ou cell.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a page group: use 1 (audioPorts), 2 (standardAudioBlocks) or 3 (audioAlarms).</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un groupe de pages&#xa0;: utilisez 1 (audioPorts), 2 (standardAudioBlocks) ou 3 (audioAlarms).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a packing: use temporal, multi or channel.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un mode de groupage&#xa0;: utilisez temporal, multi ou channel.</translation>
    </message>
</context>
<context>
    <name>DeviceKeeper</name>
    <message>
        <source>The JACK server &quot;%1&quot; has stopped answering.</source>
        <translation>Le serveur JACK «&#xa0;%1&#xa0;» ne répond plus.</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; is unplugged, or does not answer.</source>
        <translation>La carte son «&#xa0;%1&#xa0;» est débranchée ou ne répond pas.</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; is absent. %2</source>
        <translation>La carte son «&#xa0;%1&#xa0;» est absente. %2</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; has no input channel %2.</source>
        <translation>La carte son «&#xa0;%1&#xa0;» n’a pas de canal d’entrée %2.</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; has no output channel %2.</source>
        <translation>La carte son «&#xa0;%1&#xa0;» n’a pas de canal de sortie %2.</translation>
    </message>
</context>
<context>
    <name>Devices</name>
    <message>
        <source>Another port has the JACK name &quot;%1&quot; too.</source>
        <translation>Un autre port a aussi le nom JACK «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Output %1 of the card &quot;%2&quot; is used twice.</source>
        <translation>La sortie %1 de la carte «&#xa0;%2&#xa0;» est utilisée deux fois.</translation>
    </message>
</context>
<context>
    <name>DiagramProjection</name>
    <message>
        <source>%1, from %2</source>
        <translation>%1, depuis %2</translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation>%1, entrée %2</translation>
    </message>
    <message>
        <source>%1, output %2</source>
        <translation>%1, sortie %2</translation>
    </message>
    <message>
        <source>%1, block %2</source>
        <translation>%1, bloc %2</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Phantom</source>
        <translation>Fantôme</translation>
    </message>
    <message>
        <source>Selector</source>
        <translation>Sélecteur</translation>
    </message>
    <message>
        <source>On</source>
        <translation>On</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>En lecture</translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation>Seuil %1</translation>
    </message>
    <message>
        <source>Bypassed</source>
        <translation>En bypass</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Désactivée</translation>
    </message>
    <message>
        <source>Overload above %1</source>
        <translation>Surcharge &gt; %1</translation>
    </message>
    <message>
        <source>Silence below %1</source>
        <translation>Silence &lt; %1</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>staged</source>
        <translation>préparé</translation>
    </message>
    <message>
        <source>Calls not reported</source>
        <translation>Appels non signalés</translation>
    </message>
    <message>
        <source>No calls</source>
        <translation>Aucun appel</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Depuis %1</translation>
    </message>
    <message>
        <source>From the network</source>
        <translation>Depuis le réseau</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Vers %1</translation>
    </message>
    <message>
        <source>To the network</source>
        <translation>Vers le réseau</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 vers %2</translation>
    </message>
    <message numerus="yes">
        <source>%n paths open</source>
        <translation>
            <numerusform>%n point actif</numerusform>
            <numerusform>%n points actifs</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <extracomment>A limiter&apos;s threshold, and its make-up gain.</extracomment>
        <translation>%1, puis %2</translation>
    </message>
</context>
<context>
    <name>Difference</name>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A block&apos;s name and its id.</extracomment>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1, output %2</source>
        <translation>%1, sortie %2</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Non connecté</translation>
    </message>
    <message>
        <source>%1 / block %2</source>
        <translation>%1 / bloc %2</translation>
    </message>
    <message>
        <source>Call from %1</source>
        <translation>Appel depuis %1</translation>
    </message>
    <message>
        <source>Source of input %1</source>
        <translation>Source de l’entrée %1</translation>
    </message>
    <message>
        <source>%1 of input %2</source>
        <translation>%1 de l’entrée %2</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 de %2 vers %3</translation>
    </message>
    <message>
        <source>Mode: %1</source>
        <translation>Mode&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not there</source>
        <translation>Absent</translation>
    </message>
    <message>
        <source>%1, failed</source>
        <translation>%1, en échec</translation>
    </message>
</context>
<context>
    <name>DrainCommand</name>
    <message>
        <source>The unit to be worked on</source>
        <translation>L’appareil sur lequel intervenir</translation>
    </message>
    <message>
        <source>A network port, by id or name, or &quot;all&quot;</source>
        <translation>Un port réseau, par numéro ou par nom, ou «&#xa0;all&#xa0;»</translation>
    </message>
    <message>
        <source>Moved: %1</source>
        <translation>Déplacé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Cannot move: %1: %2</source>
        <translation>Déplacement impossible&#xa0;: %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>A drained port takes no new or returning call until you set its nPortBarred to false.</source>
        <translation>Un port délesté n’accepte aucun appel, nouveau ou rétabli, tant que son nPortBarred n’est pas remis à false.</translation>
    </message>
</context>
<context>
    <name>ExchangeQueue</name>
    <message>
        <source>The gateway refuses the link.</source>
        <translation>La passerelle refuse la liaison.</translation>
    </message>
    <message>
        <source>The unit refuses a management call in the %1 role.</source>
        <translation>L’appareil refuse un appel de gestion avec le rôle %1.</translation>
    </message>
    <message>
        <source>The unit does not take this password: it ended the call.</source>
        <translation>L’appareil n’accepte pas ce mot de passe&#xa0;: il a mis fin à l’appel.</translation>
    </message>
</context>
<context>
    <name>ExplanationText</name>
    <message>
        <source>damaged</source>
        <translation>altéré</translation>
    </message>
    <message>
        <source>Transport: %1</source>
        <translation>Transport&#xa0;: %1</translation>
    </message>
    <message>
        <source>Unspecified metadata</source>
        <translation>Métadonnées non précisées</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>N° de série</translation>
    </message>
    <message>
        <source>Fixed part</source>
        <translation>Partie fixe</translation>
    </message>
    <message>
        <source>A cell takes 48 octets, or 53 with its header, not %1.</source>
        <translation>Une cellule compte 48 octets, ou 53 avec son en-tête, et non %1.</translation>
    </message>
    <message>
        <source>IEC 62365 cannot pack %1 channels of %2-bit subframes in that way.</source>
        <translation>IEC 62365 ne permet pas de grouper ainsi %1 canaux en sous-trames de %2&#xa0;bits.</translation>
    </message>
    <message>
        <source>%1 samples of %2 bits</source>
        <translation>%1 échantillons de %2&#xa0;bits</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Trame</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Échantillon</translation>
    </message>
    <message>
        <source>%1, sequence number %2 (damaged), second %3</source>
        <translation>%1, numéro de séquence %2 (altéré), second numéro %3</translation>
    </message>
    <message>
        <source>%1, sequence number %2, second %3</source>
        <translation>%1, numéro de séquence %2, second numéro %3</translation>
    </message>
</context>
<context>
    <name>FileCallText</name>
    <message>
        <source>A call has no key &quot;%1&quot;.</source>
        <translation>Un appel n’a pas de clé &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>&quot;from&quot; must be the name or the address of a unit.</source>
        <translation>&quot;from&quot; doit être le nom ou l’adresse d’un appareil.</translation>
    </message>
    <message>
        <source>&quot;block&quot; must be a block of the source that has an output.</source>
        <translation>&quot;block&quot; doit être un bloc de la source doté d’une sortie.</translation>
    </message>
    <message>
        <source>&quot;to&quot; and &quot;input&quot; must name an input of this unit.</source>
        <translation>&quot;to&quot; et &quot;input&quot; doivent désigner une entrée de cet appareil.</translation>
    </message>
    <message>
        <source>The source and the destination have different numbers of channels.</source>
        <translation>La source et la destination n’ont pas le même nombre de canaux.</translation>
    </message>
    <message>
        <source>This unit cannot take another call.</source>
        <translation>Cet appareil ne peut pas accepter un appel de plus.</translation>
    </message>
    <message>
        <source>&quot;calls&quot; must be a list between [ and ].</source>
        <translation>&quot;calls&quot; doit être une liste entre [ et ].</translation>
    </message>
    <message>
        <source>Call %1: %2</source>
        <translation>Appel %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 est un dossier, pas un fichier.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB.</source>
        <translation>%1 dépasse %2&#xa0;Mio.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file holds more than %1 values.</source>
        <translation>Le fichier contient plus de %1 valeurs.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8: save the file in that encoding.</source>
        <translation>La ligne %1 n’est pas en UTF-8&#xa0;: enregistrez le fichier dans ce codage.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>La ligne %1 n’est pas du JSON valide&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file holds a JSON list where an object is expected.</source>
        <translation>Le fichier contient une liste JSON là où un objet est attendu.</translation>
    </message>
    <message>
        <source>This is another kind of file: its &quot;format&quot; is not &quot;%1&quot;.</source>
        <translation>Ce fichier est d’un autre type&#xa0;: son &quot;format&quot; n’est pas &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>The file needs a &quot;version&quot; that is a whole number from 1.</source>
        <translation>Le fichier doit avoir une &quot;version&quot; qui soit un entier à partir de 1.</translation>
    </message>
    <message>
        <source>The file has version %1 and needs a newer Signalbox; this one reads up to %2.</source>
        <translation>Le fichier est en version %1 et nécessite un Signalbox plus récent&#xa0;; celui-ci lit jusqu’à la version %2.</translation>
    </message>
</context>
<context>
    <name>FindingText</name>
    <message>
        <source>Missing</source>
        <translation>Manquant</translation>
    </message>
    <message>
        <source>Wrong type</source>
        <translation>Type incorrect</translation>
    </message>
    <message>
        <source>Out of range</source>
        <translation>Hors plage</translation>
    </message>
    <message>
        <source>Bad index</source>
        <translation>Index incorrect</translation>
    </message>
    <message>
        <source>Connector to nowhere</source>
        <translation>Connecteur orphelin</translation>
    </message>
    <message>
        <source>Broken walk</source>
        <translation>Parcours interrompu</translation>
    </message>
    <message>
        <source>Malformed page</source>
        <translation>Page mal formée</translation>
    </message>
    <message>
        <source>Missing page</source>
        <translation>Page manquante</translation>
    </message>
    <message>
        <source>Page disagrees</source>
        <translation>Page incohérente</translation>
    </message>
    <message>
        <source>Part 1</source>
        <translation>Partie 1</translation>
    </message>
    <message>
        <source>Part 2, %1</source>
        <translation>Partie 2, %1</translation>
    </message>
    <message>
        <source>Part 5-1, %1</source>
        <translation>Partie 5-1, %1</translation>
    </message>
    <message>
        <source>Objects: %1. Pages: %2. Findings: %3.</source>
        <translation>Objets&#xa0;: %1. Pages&#xa0;: %2. Constats&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 Repeats that are not listed: %2.</source>
        <translation>%1 Répétitions non listées&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>Finds</name>
    <message>
        <source>%1 · not available now</source>
        <translation>%1 · indisponible pour le moment</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appel</translation>
    </message>
</context>
<context>
    <name>FlowText</name>
    <message>
        <source>A route identifier takes 13 octets, not %1.</source>
        <translation>Un identificateur de route compte 13 octets, et non %1.</translation>
    </message>
    <message>
        <source>A call reference may not be zero.</source>
        <translation>Une référence d’appel ne peut pas être nulle.</translation>
    </message>
    <message>
        <source>call %1 of %2, %3</source>
        <translation>appel %1 de %2, %3</translation>
    </message>
    <message>
        <source>all routes</source>
        <translation>toutes les routes</translation>
    </message>
    <message>
        <source>route %1</source>
        <translation>route %1</translation>
    </message>
    <message>
        <source>A flow identifier takes 16 octets, not %1.</source>
        <translation>Un identificateur de flux compte 16 octets, et non %1.</translation>
    </message>
    <message>
        <source>Flow reference zero with the direction bit set is reserved.</source>
        <translation>La référence de flux zéro avec le bit de sens à 1 est réservée.</translation>
    </message>
    <message>
        <source>%1, all flows</source>
        <translation>%1, tous les flux</translation>
    </message>
    <message>
        <source>%1, flow %2 towards the owner</source>
        <translation>%1, flux %2 vers le propriétaire</translation>
    </message>
    <message>
        <source>%1, flow %2 away from the owner</source>
        <translation>%1, flux %2 depuis le propriétaire</translation>
    </message>
</context>
<context>
    <name>FormatText</name>
    <message>
        <source>Any format</source>
        <translation>Tout format</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>No audio</source>
        <translation>Pas d’audio</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analogique</translation>
    </message>
    <message>
        <source>Linear PCM</source>
        <translation>PCM linéaire</translation>
    </message>
    <message>
        <source>MPEG-1 layer 2</source>
        <translation>MPEG-1 couche 2</translation>
    </message>
    <message>
        <source>MPEG-1 layer 3</source>
        <translation>MPEG-1 couche 3</translation>
    </message>
    <message>
        <source>Enhanced apt-X</source>
        <translation>Enhanced apt-X</translation>
    </message>
    <message>
        <source>Invalid audio</source>
        <translation>Audio invalide</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Invalide</translation>
    </message>
    <message>
        <source>low complexity</source>
        <translation>faible complexité</translation>
    </message>
    <message>
        <source>main profile</source>
        <translation>profil principal</translation>
    </message>
    <message>
        <source>sample-rate-scalable</source>
        <translation>échantillonnage adaptable</translation>
    </message>
    <message>
        <source>long-term prediction</source>
        <translation>prédiction à long terme</translation>
    </message>
    <message>
        <source>low delay</source>
        <translation>faible retard</translation>
    </message>
    <message>
        <source>A-law</source>
        <translation>loi A</translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation>loi µ</translation>
    </message>
    <message>
        <source>A-law variant A</source>
        <translation>loi A, variante A</translation>
    </message>
    <message>
        <source>A-law variant B</source>
        <translation>loi A, variante B</translation>
    </message>
    <message>
        <source>near-instantaneous companding</source>
        <translation>compression-extension quasi instantanée</translation>
    </message>
    <message>
        <source>%1 has no variant %2.</source>
        <translation>%1 n’a pas de variante %2.</translation>
    </message>
    <message>
        <source>Channel arrangement %1 is not defined.</source>
        <translation>La disposition de canaux %1 n’est pas définie.</translation>
    </message>
    <message>
        <source>The format parameter %1 is too large.</source>
        <translation>Le paramètre de format %1 est trop grand.</translation>
    </message>
    <message>
        <source>%1 ch</source>
        <translation>%1 can.</translation>
    </message>
    <message>
        <source>%1 mono channels</source>
        <translation>%1 canaux mono</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>stéréo</translation>
    </message>
    <message>
        <source>M/S</source>
        <translation>M/S</translation>
    </message>
    <message>
        <source>joint stereo</source>
        <translation>stéréo combinée</translation>
    </message>
    <message>
        <source>5.1 surround</source>
        <translation>surround 5.1</translation>
    </message>
    <message>
        <source>surround</source>
        <translation>surround</translation>
    </message>
    <message>
        <source>surround with downmix</source>
        <translation>surround avec downmix</translation>
    </message>
    <message>
        <source>%1 is not an audio format of IEC 62379-2.</source>
        <translation>%1 n’est pas un format audio IEC 62379-2.</translation>
    </message>
    <message>
        <source>%1 has too many parameters: &quot;%2&quot; takes at most %3.</source>
        <translation>%1 a trop de paramètres&#xa0;: «&#xa0;%2&#xa0;» en accepte au plus %3.</translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation>%1&#xa0;bits</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation>%1 kbit/s</translation>
    </message>
    <message>
        <source>%1k/%2</source>
        <translation>%1k/%2</translation>
    </message>
    <message>
        <source>%1k</source>
        <translation>%1k</translation>
    </message>
    <message>
        <source>Other format (%1)</source>
        <translation>Autre format (%1)</translation>
    </message>
    <message>
        <source>Other format</source>
        <translation>Autre format</translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation>Non précisé</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Other transport (%1)</source>
        <translation>Autre transport (%1)</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n canal</numerusform>
            <numerusform>%n canaux</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FramingText</name>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Les éléments sont imbriqués sur plus de %1 niveaux.</translation>
    </message>
    <message>
        <source>An element of type %1 is cut short.</source>
        <translation>Un élément de type %1 est tronqué.</translation>
    </message>
    <message>
        <source>The message ends inside its header or its fixed part.</source>
        <translation>Le message s’arrête au milieu de son en-tête ou de sa partie fixe.</translation>
    </message>
    <message>
        <source>The serial number of a ClearDown takes 3 octets, not %1.</source>
        <translation>Le numéro de série d’un ClearDown compte 3 octets, et non %1.</translation>
    </message>
</context>
<context>
    <name>GetCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>hôte[:port], [IPv6]:port ou flexilink://hôte[/EUI-64]</translation>
    </message>
    <message>
        <source>name.index, as in aPortName.1; a name alone reads the column</source>
        <translation>nom.index, par exemple aPortName.1&#xa0;; un nom seul lit la colonne</translation>
    </message>
    <message>
        <source>%1 can only be written.</source>
        <translation>%1 est en écriture seule.</translation>
    </message>
    <message>
        <source>%1 has no readable %2.</source>
        <translation>%1 n’a pas de %2 lisible.</translation>
    </message>
</context>
<context>
    <name>HexText</name>
    <message>
        <source>&quot;%1&quot; is not a hexadecimal digit.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chiffre hexadécimal.</translation>
    </message>
    <message>
        <source>An octet needs two hexadecimal digits, and &quot;%1&quot; has an odd number.</source>
        <translation>Un octet s’écrit avec deux chiffres hexadécimaux, or «&#xa0;%1&#xa0;» en a un nombre impair.</translation>
    </message>
    <message>
        <source>No octets were given.</source>
        <translation>Aucun octet n’a été fourni.</translation>
    </message>
</context>
<context>
    <name>JackText</name>
    <message>
        <source>JACK refuses the port &quot;%1&quot;.</source>
        <translation>JACK refuse le port «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The JACK server does not start our client.</source>
        <translation>Le serveur JACK ne démarre pas notre client.</translation>
    </message>
    <message>
        <source>The JACK server &quot;%1&quot; is not running.</source>
        <translation>Le serveur JACK «&#xa0;%1&#xa0;» n’est pas lancé.</translation>
    </message>
    <message>
        <source>The JACK server &quot;%1&quot; already has a client called &quot;%2&quot;.</source>
        <translation>Le serveur JACK «&#xa0;%1&#xa0;» a déjà un client nommé «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This copy of Signalbox was built without JACK.</source>
        <translation>Cette copie de Signalbox a été compilée sans JACK.</translation>
    </message>
    <message>
        <source>%1 is waiting for the JACK port %2.</source>
        <translation>%1 attend le port JACK %2.</translation>
    </message>
    <message>
        <source>%1 cannot be connected to %2: both are inputs. An output has aPortDirection 2.</source>
        <translation>%1 ne peut pas être connecté à %2&#xa0;: ce sont deux entrées. Une sortie a aPortDirection 2.</translation>
    </message>
    <message>
        <source>%1 cannot be connected to %2: both are outputs.</source>
        <translation>%1 ne peut pas être connecté à %2&#xa0;: ce sont deux sorties.</translation>
    </message>
</context>
<context>
    <name>JournalEntry</name>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Made here</source>
        <translation>Fait ici</translation>
    </message>
    <message>
        <source>Seen elsewhere</source>
        <translation>Fait ailleurs</translation>
    </message>
</context>
<context>
    <name>JournalStore</name>
    <message>
        <source>The journal %1 is damaged, and has been left as it is. Move it away to start a new one.</source>
        <translation>Le journal %1 est endommagé et a été laissé tel quel. Déplacez-le pour en commencer un nouveau.</translation>
    </message>
    <message>
        <source>There is no room for the journal %1: the disk is full, or the file has reached its limit.</source>
        <translation>Plus de place pour le journal %1&#xa0;: le disque est plein, ou le fichier a atteint sa limite.</translation>
    </message>
    <message>
        <source>Cannot use the journal %1: %2.</source>
        <translation>Impossible d’utiliser le journal %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>There is no journal, because Qt&apos;s SQLite driver is not installed.</source>
        <translation>Il n’y a pas de journal, car le pilote SQLite de Qt n’est pas installé.</translation>
    </message>
    <message>
        <source>%1 is another program&apos;s database, and has been left as it is.</source>
        <translation>%1 est la base de données d’un autre programme, et a été laissée telle quelle.</translation>
    </message>
    <message>
        <source>The journal %1 has version %2 and needs a newer Signalbox. It has been left as it is.</source>
        <translation>Le journal %1 est en version %2 et nécessite un Signalbox plus récent. Il a été laissé tel quel.</translation>
    </message>
</context>
<context>
    <name>JsonReportText</name>
    <message>
        <source>The report does not say how the run was made.</source>
        <translation>Le rapport n’indique pas les conditions du test.</translation>
    </message>
    <message>
        <source>Channel %1 of the report is incomplete.</source>
        <translation>Le canal %1 du rapport est incomplet.</translation>
    </message>
</context>
<context>
    <name>Judge</name>
    <message>
        <source>Left and right are mixed together on %1</source>
        <translation>La gauche et la droite sont mélangées sur %1</translation>
    </message>
    <message>
        <source>Several channels are mixed together on %1</source>
        <translation>Plusieurs canaux sont mélangés sur %1</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1&#xa0;: signal absent</translation>
    </message>
    <message>
        <source>%1 are missing</source>
        <translation>%1&#xa0;: signaux absents</translation>
    </message>
    <message>
        <source>%1 carries what was sent on %2</source>
        <translation>%1&#xa0;: porte ce qui a été envoyé sur %2</translation>
    </message>
    <message>
        <source>Left and right are swapped</source>
        <translation>La gauche et la droite sont permutées</translation>
    </message>
    <message>
        <source>Channels %1 and %2 are swapped</source>
        <translation>Les canaux %1 et %2 sont permutés</translation>
    </message>
    <message>
        <source>Other audio or loud noise is mixed in on %1, at %2</source>
        <translation>Un autre signal ou un bruit fort se superpose sur %1, à %2</translation>
    </message>
    <message>
        <source>A tone at %1 dBFS is clipped on %2</source>
        <translation>Une tonalité à %1&#xa0;dBFS est écrêtée sur %2</translation>
    </message>
    <message>
        <source>A limiter is at work on %1: a tone at %2 dBFS loses %3 dB, and comes back at %4 dBFS</source>
        <translation>Un limiteur agit sur %1&#xa0;: une tonalité à %2&#xa0;dBFS perd %3&#xa0;dB et revient à %4&#xa0;dBFS</translation>
    </message>
    <message>
        <source>A gate or an expander is at work on %1: a quiet tone loses %2 dB</source>
        <translation>Un gate ou un expandeur agit sur %1&#xa0;: une tonalité faible perd %2&#xa0;dB</translation>
    </message>
    <message>
        <source>Words are cut to %1 bits on %2, with dither or noise at %3 dBFS</source>
        <translation>Les mots sont tronqués à %1&#xa0;bits sur %2, avec du dither ou du bruit à %3&#xa0;dBFS</translation>
    </message>
    <message>
        <source>Words are cut to %1 bits on %2, without dither</source>
        <translation>Les mots sont tronqués à %1&#xa0;bits sur %2, sans dither</translation>
    </message>
    <message>
        <source>Gain is %1 on %2 (limit %3)</source>
        <translation>Le gain est de %1 sur %2 (limite %3)</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>Nothing comes back at %1 on %2</source>
        <translation>Rien ne revient à %1 sur %2</translation>
    </message>
    <message>
        <source>Response is %1 dB at %2 on %3 (limit %4)</source>
        <translation>La réponse est de %1&#xa0;dB à %2 sur %3 (limite %4)</translation>
    </message>
    <message>
        <source>Noise is %1 on %2 (limit %3)</source>
        <translation>Le bruit est de %1 sur %2 (limite %3)</translation>
    </message>
    <message>
        <source>THD+N is %1 on %2 (limit %3)</source>
        <translation>Le THD+N est de %1 sur %2 (limite %3)</translation>
    </message>
    <message>
        <source>Crosstalk is %1 into %2 (limit %3)</source>
        <translation>La diaphonie est de %1 sur %2 (limite %3)</translation>
    </message>
    <message>
        <source>%1 is inverted</source>
        <translation>%1&#xa0;: polarité inversée</translation>
    </message>
    <message>
        <source>%1 are inverted</source>
        <translation>%1&#xa0;: polarités inversées</translation>
    </message>
    <message>
        <source>%1 is %2° out of phase with %3</source>
        <translation>%1&#xa0;: déphasage de %2° avec %3</translation>
    </message>
    <message>
        <source>%1 is %2 later than %3</source>
        <translation>%1&#xa0;: retard de %2 sur %3</translation>
    </message>
    <message>
        <source>%1 is %2 earlier than %3</source>
        <translation>%1&#xa0;: avance de %2 sur %3</translation>
    </message>
    <message>
        <source>Latency is %1 on %2 (limit %3)</source>
        <translation>La latence est de %1 sur %2 (limite %3)</translation>
    </message>
    <message>
        <source>Samples do not come back bit for bit on %1</source>
        <translation>Les échantillons ne reviennent pas au bit près sur %1</translation>
    </message>
    <message>
        <source>Every sample comes back bit for bit</source>
        <translation>Tous les échantillons reviennent au bit près</translation>
    </message>
    <message>
        <source>Latency includes the sound card&apos;s buffers, and varies from run to run</source>
        <translation>La latence inclut les tampons de la carte son et varie d’un test à l’autre</translation>
    </message>
    <message>
        <source>The stimulus begins %1 into the recording</source>
        <translation>Le stimulus commence à %1 du début de l’enregistrement</translation>
    </message>
    <message>
        <source>The path delays the signal by %1</source>
        <translation>Le chemin retarde le signal de %1</translation>
    </message>
    <message>
        <source>The signal went in at %1 kHz and came back at %2 kHz</source>
        <translation>Le signal est parti à %1&#xa0;kHz et revenu à %2&#xa0;kHz</translation>
    </message>
    <message>
        <source>The sender&apos;s clock is %1 ppm from the receiver&apos;s</source>
        <translation>L’horloge de l’émetteur s’écarte de %1&#xa0;ppm de celle du récepteur</translation>
    </message>
    <message>
        <source>Latency is %1 more than in the earlier run</source>
        <translation>La latence a augmenté de %1 depuis le test précédent</translation>
    </message>
    <message>
        <source>Latency is %1 less than in the earlier run</source>
        <translation>La latence a diminué de %1 depuis le test précédent</translation>
    </message>
    <message>
        <source>Gain on %1 has moved by %2 dB since the earlier run</source>
        <translation>Le gain sur %1 a varié de %2&#xa0;dB depuis le test précédent</translation>
    </message>
    <message>
        <source>No signal returned</source>
        <translation>Aucun signal en retour</translation>
    </message>
    <message numerus="yes">
        <source>%n dropouts on %1, the first %2 s into the test</source>
        <translation>
            <numerusform>%n coupure sur %1, à %2&#xa0;s du début du test</numerusform>
            <numerusform>%n coupures sur %1, la première à %2&#xa0;s du début du test</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>KeptState</name>
    <message>
        <source>Cannot make the folder &quot;%1&quot; for the units&apos; state.</source>
        <translation>Impossible de créer le dossier «&#xa0;%1&#xa0;» pour l’état des appareils.</translation>
    </message>
    <message>
        <source>Another program is keeping its state in %1.</source>
        <translation>Un autre programme conserve son état dans %1.</translation>
    </message>
    <message>
        <source>This user may not write in %1.</source>
        <translation>Cet utilisateur n’a pas le droit d’écrire dans %1.</translation>
    </message>
    <message>
        <source>%1 Mend it, or move it away to start afresh.</source>
        <translation>%1 Corrigez ce fichier, ou déplacez-le pour repartir de zéro.</translation>
    </message>
</context>
<context>
    <name>KeyText</name>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>&quot;%1&quot; doit être un nombre de %2 à %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation>&quot;%1&quot; doit être un entier de %2 à %3.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false.</source>
        <translation>&quot;%1&quot; doit valoir true ou false.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; ne fait pas partie de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot read the sound file %1: %2</source>
        <translation>Impossible de lire le fichier son %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The sound file %1 is shorter than 10 ms.</source>
        <translation>Le fichier son %1 dure moins de 10&#xa0;ms.</translation>
    </message>
    <message>
        <source>&quot;noise&quot; must be &quot;white&quot; or &quot;pink&quot;.</source>
        <translation>&quot;noise&quot; doit valoir &quot;white&quot; ou &quot;pink&quot;.</translation>
    </message>
    <message>
        <source>A signal needs exactly one of: %1.</source>
        <translation>Un signal demande une et une seule de ces clés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It is not an input port.</source>
        <translation>Ce n’est pas un port d’entrée.</translation>
    </message>
    <message>
        <source>It is not a clip player.</source>
        <translation>Ce n’est pas un lecteur de clips.</translation>
    </message>
    <message>
        <source>Each sequence needs a number from 1 up, and a list of tracks.</source>
        <translation>Chaque séquence demande un numéro à partir de 1 et une liste de pistes.</translation>
    </message>
    <message>
        <source>It is not a mixer.</source>
        <translation>Ce n’est pas un mélangeur.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold block ids and values between { and }.</source>
        <translation>&quot;%1&quot; doit contenir des numéros de bloc et des valeurs entre { et }.</translation>
    </message>
    <message>
        <source>There is no such block.</source>
        <translation>Ce bloc n’existe pas.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; of block %2: %3</source>
        <translation>&quot;%1&quot; du bloc %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>&quot;selectors&quot; must list the block ids of mixers.</source>
        <translation>&quot;selectors&quot; doit lister des numéros de bloc de mélangeurs.</translation>
    </message>
    <message>
        <source>%1: A selector&apos;s levels are 0 or -20000.</source>
        <translation>%1&#xa0;: les niveaux d’un sélecteur valent 0 ou -20000.</translation>
    </message>
    <message>
        <source>&quot;cells&quot; must hold names and values between { and }.</source>
        <translation>&quot;cells&quot; doit contenir des noms et des valeurs entre { et }.</translation>
    </message>
    <message>
        <source>&quot;subframeBits&quot; must be 8, 16, 24, 32 or 48, and leave room for the sample.</source>
        <translation>&quot;subframeBits&quot; doit valoir 8, 16, 24, 32 ou 48, et laisser la place à l’échantillon.</translation>
    </message>
    <message>
        <source>&quot;profile&quot; must be &quot;standard&quot;, &quot;hardware&quot; or &quot;legacy-hardware&quot;.</source>
        <translation>&quot;profile&quot; doit valoir &quot;standard&quot;, &quot;hardware&quot; ou &quot;legacy-hardware&quot;.</translation>
    </message>
    <message>
        <source>The hardware&apos;s profile needs the layout &quot;published&quot;.</source>
        <translation>Le profil matériel nécessite la structure &quot;published&quot;.</translation>
    </message>
    <message>
        <source>The hardware&apos;s profile has ports only, and block %1 is not one.</source>
        <translation>Le profil matériel n’admet que des ports, et le bloc %1 n’en est pas un.</translation>
    </message>
    <message>
        <source>It needs exactly one of &quot;%1&quot; and &quot;%2&quot;.</source>
        <translation>Il faut exactement une des clés &quot;%1&quot; et &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text between quotes.</source>
        <translation>&quot;%1&quot; doit être du texte entre guillemets.</translation>
    </message>
    <message>
        <source>&quot;jack&quot; is a short name without a colon. Other programs&apos; ports go in &quot;connect&quot;.</source>
        <translation>&quot;jack&quot; est un nom court, sans deux-points. Les ports des autres programmes vont dans &quot;connect&quot;.</translation>
    </message>
    <message>
        <source>&quot;connect&quot; must list JACK ports, each as &quot;client:port&quot;.</source>
        <translation>&quot;connect&quot; doit énumérer des ports JACK, chacun sous la forme &quot;client:port&quot;.</translation>
    </message>
    <message>
        <source>&quot;connect&quot; lists more ports than the block has channels.</source>
        <translation>&quot;connect&quot; énumère plus de ports que le bloc n’a de canaux.</translation>
    </message>
    <message>
        <source>It is not an audio port.</source>
        <translation>Ce n’est pas un port audio.</translation>
    </message>
    <message>
        <source>A port has a device or a signal, but not both.</source>
        <translation>Un port a un périphérique ou un signal, mais pas les deux.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an address and a port, as in &quot;192.0.2.1:17000&quot;.</source>
        <translation>&quot;%1&quot; doit être une adresse et un port, comme &quot;192.0.2.1:17000&quot;.</translation>
    </message>
    <message>
        <source>&quot;listen&quot; needs an IP address of this computer, or 0.0.0.0 for them all.</source>
        <translation>&quot;listen&quot; demande une adresse IP de cet ordinateur, ou 0.0.0.0 pour toutes.</translation>
    </message>
    <message>
        <source>&quot;call&quot; needs the address of the other computer.</source>
        <translation>&quot;call&quot; demande l’adresse de l’autre ordinateur.</translation>
    </message>
    <message>
        <source>It is not a network port.</source>
        <translation>Ce n’est pas un port réseau.</translation>
    </message>
    <message>
        <source>A unit whose layout is &quot;none&quot; cannot have trunks.</source>
        <translation>Un appareil dont &quot;layout&quot; vaut &quot;none&quot; ne peut pas avoir de trunks.</translation>
    </message>
</context>
<context>
    <name>KeyringText</name>
    <message>
        <source>&quot;%1&quot; has no place here: a site file holds no secrets.</source>
        <translation>&quot;%1&quot; n’a pas sa place ici&#xa0;: un fichier de site ne contient aucun secret.</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must be &quot;public&quot;, &quot;community&quot; or &quot;user&quot;.</source>
        <translation>&quot;kind&quot; doit valoir &quot;public&quot;, &quot;community&quot; ou &quot;user&quot;.</translation>
    </message>
    <message>
        <source>The role must be listener, operator, supervisor or maintenance.</source>
        <translation>Le rôle doit être listener, operator, supervisor ou maintenance.</translation>
    </message>
    <message>
        <source>&quot;credentials&quot; must be a list between [ and ].</source>
        <translation>&quot;credentials&quot; doit être une liste entre [ et ].</translation>
    </message>
    <message>
        <source>That role is given twice.</source>
        <translation>Ce rôle figure deux fois.</translation>
    </message>
    <message>
        <source>Credential %1: %2</source>
        <translation>Identifiants %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>See, meter and route an IEC 62379 audio network.
An address is read with the community in SIGNALBOX_COMMUNITY, or else &quot;public&quot;.</source>
        <translation>Visualiser, mesurer et router un réseau audio IEC 62379.
Une adresse est lue avec la communauté de SIGNALBOX_COMMUNITY, ou à défaut «&#xa0;public&#xa0;».</translation>
    </message>
    <message>
        <source>A site to open, a network file to run, or the addresses of units.</source>
        <translation>Un site à ouvrir, un fichier de réseau à lancer, ou des adresses d’appareils.</translation>
    </message>
    <message>
        <source>Open the demo.</source>
        <translation>Ouvrir la démo.</translation>
    </message>
    <message>
        <source>Start in this view, such as map, unit, routing or meters.</source>
        <translation>Démarrer dans cette vue, par exemple map, unit, routing ou meters.</translation>
    </message>
    <message>
        <source>Select the unit with this name or address.</source>
        <translation>Sélectionner l’appareil qui a ce nom ou cette adresse.</translation>
    </message>
    <message>
        <source>Select this block of the unit.</source>
        <translation>Sélectionner ce bloc de l’appareil.</translation>
    </message>
    <message>
        <source>The size of the window, as in 1366x768.</source>
        <translation>La taille de la fenêtre, par exemple 1366x768.</translation>
    </message>
    <message>
        <source>Wait for the crawl and the first levels, save the window and exit.</source>
        <translation>Attendre l’exploration et les premiers niveaux, capturer la fenêtre et quitter.</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>Give the demo, one file, or addresses, but not a mixture.</source>
        <translation>Indiquez la démo, un fichier ou des adresses, sans les combiner.</translation>
    </message>
    <message>
        <source>A block is a number from 1 to %1.</source>
        <translation>Un bloc est un nombre de 1 à %1.</translation>
    </message>
    <message>
        <source>Give the size in pixels, as in 1366x768.</source>
        <translation>Indiquez la taille en pixels, par exemple 1366x768.</translation>
    </message>
    <message>
        <source>The name of a screenshot must end in .png.</source>
        <translation>Le nom d’une capture d’écran doit se terminer par .png.</translation>
    </message>
    <message>
        <source>There is no display. Use signalboxctl, or --screenshot.</source>
        <translation>Aucun affichage n’est disponible. Utilisez signalboxctl, ou --screenshot.</translation>
    </message>
    <message>
        <source>There is no network to show. Add --demo, a file or an address.</source>
        <translation>Aucun réseau à afficher. Ajoutez --demo, un fichier ou une adresse.</translation>
    </message>
    <message>
        <source>There is no view called &quot;%1&quot;. Choose from %2.</source>
        <translation>Aucune vue ne s’appelle «&#xa0;%1&#xa0;». Choisissez parmi %2.</translation>
    </message>
    <message>
        <source>No unit is called &quot;%1&quot;.</source>
        <translation>Aucun appareil ne s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Use this theme this time: %1.</source>
        <translation>Utiliser cette fois ce thème&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Use this language this time: %1.</source>
        <translation>Utiliser cette fois cette langue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The theme is one of: %1.</source>
        <translation>Le thème doit être choisi parmi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The language is one of: %1.</source>
        <translation>La langue doit être choisie parmi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>If the file cannot be opened, say why in the window instead of exiting.</source>
        <translation>Si le fichier ne peut pas être ouvert, en donner la raison dans la fenêtre au lieu de quitter.</translation>
    </message>
</context>
<context>
    <name>LevelEntry</name>
    <message>
        <source>%1 is above the highest gain here, %2.</source>
        <translation>%1 dépasse le gain maximal admis ici, %2.</translation>
    </message>
</context>
<context>
    <name>LimitText</name>
    <message>
        <source>Expected gain</source>
        <translation>Gain attendu</translation>
    </message>
    <message>
        <source>Gain within ±</source>
        <translation>Gain à ±</translation>
    </message>
    <message>
        <source>Response within ±</source>
        <translation>Réponse à ±</translation>
    </message>
    <message>
        <source>Response from</source>
        <translation>Réponse depuis</translation>
    </message>
    <message>
        <source>Response up to</source>
        <translation>Réponse jusqu’à</translation>
    </message>
    <message>
        <source>THD+N at most</source>
        <translation>THD+N max.</translation>
    </message>
    <message>
        <source>Noise at most</source>
        <translation>Bruit max.</translation>
    </message>
    <message>
        <source>Crosstalk at most</source>
        <translation>Diaphonie max.</translation>
    </message>
    <message>
        <source>Phase between channels</source>
        <translation>Phase entre canaux</translation>
    </message>
    <message>
        <source>Delay between channels</source>
        <translation>Retard entre canaux</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>échantillons</translation>
    </message>
    <message>
        <source>Compression at most</source>
        <translation>Compression max.</translation>
    </message>
    <message>
        <source>Latency at most</source>
        <translation>Latence max.</translation>
    </message>
    <message>
        <source>Dropouts at most</source>
        <translation>Coupures max.</translation>
    </message>
    <message>
        <source>Digital path</source>
        <translation>Chemin numérique</translation>
    </message>
    <message>
        <source>Bit-transparent path</source>
        <translation>Chemin transparent au bit</translation>
    </message>
    <message>
        <source>Analogue path</source>
        <translation>Chemin analogique</translation>
    </message>
    <message>
        <source>The limit %1 takes true or false.</source>
        <translation>La limite %1 accepte true ou false.</translation>
    </message>
    <message>
        <source>There is no limit called &quot;%1&quot;. The limits are %2.</source>
        <translation>Aucune limite ne s’appelle «&#xa0;%1&#xa0;». Les limites sont %2.</translation>
    </message>
    <message>
        <source>The limit %1 takes a number from %2 to %3, or can be turned off.</source>
        <translation>La limite %1 accepte un nombre de %2 à %3, ou peut être désactivée (off).</translation>
    </message>
    <message>
        <source>A limit is written NAME=VALUE, as in thdnDb=-70, not &quot;%1&quot;.</source>
        <translation>Une limite s’écrit NOM=VALEUR, par exemple thdnDb=-70, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The band for the response has to end above where it begins.</source>
        <translation>La fin de la bande de réponse doit être supérieure à son début.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a file of limits nor one of %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni un fichier de limites ni l’un des jeux %2.</translation>
    </message>
</context>
<context>
    <name>LiveTest</name>
    <message>
        <source>Run this network file in-process, and measure it</source>
        <translation>Lancer ce fichier de réseau dans le processus, et le mesurer</translation>
    </message>
    <message>
        <source>The same, for the demo</source>
        <translation>De même, pour la démo</translation>
    </message>
    <message>
        <source>The input port, by the unit&apos;s name and the port&apos;s id or name</source>
        <translation>Le port d’entrée, par le nom de l’appareil et le numéro ou le nom du port</translation>
    </message>
    <message>
        <source>The output port</source>
        <translation>Le port de sortie</translation>
    </message>
    <message>
        <source>A block to pass through, here or across the network</source>
        <translation>Un bloc à traverser, ici ou ailleurs sur le réseau</translation>
    </message>
    <message>
        <source>Interrupt a destination that is in use, and put it back afterwards</source>
        <translation>Interrompre une destination en service, puis la rétablir</translation>
    </message>
    <message>
        <source>Only show the connections that the test would make</source>
        <translation>Afficher seulement les connexions que le test établirait</translation>
    </message>
    <message>
        <source>Play through this sound output, or &quot;default&quot;</source>
        <translation>Jouer sur cette sortie audio, ou «&#xa0;default&#xa0;»</translation>
    </message>
    <message>
        <source>Record from this sound input, or &quot;default&quot;</source>
        <translation>Enregistrer depuis cette entrée audio, ou «&#xa0;default&#xa0;»</translation>
    </message>
    <message>
        <source>With a sound card: crawl from this address, and connect --in to --out there</source>
        <translation>Avec une carte son&#xa0;: explorer depuis cette adresse, et y connecter --in à --out</translation>
    </message>
    <message>
        <source>Give only one of --network, --demo and a sound card.</source>
        <translation>Choisissez entre --network, --demo et une carte son.</translation>
    </message>
    <message>
        <source>A sound card needs both --play and --record; either may be &quot;default&quot;.</source>
        <translation>Une carte son nécessite --play et --record&#xa0;; chacun peut valoir «&#xa0;default&#xa0;».</translation>
    </message>
    <message>
        <source>Audio reaches real units through a sound card: give --play and --record too.</source>
        <translation>L’audio atteint les appareils réels par une carte son&#xa0;: indiquez aussi --play et --record.</translation>
    </message>
    <message>
        <source>Name the path&apos;s two ports with --in UNIT:BLOCK and --out UNIT:BLOCK.</source>
        <translation>Désignez les deux ports du chemin avec --in UNIT:BLOCK et --out UNIT:BLOCK.</translation>
    </message>
    <message>
        <source>Say where those ports are, with --network, --demo or --unit.</source>
        <translation>Indiquez où sont ces ports, avec --network, --demo ou --unit.</translation>
    </message>
    <message>
        <source>--network needs the name of a file.</source>
        <translation>--network nécessite un nom de fichier.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form UNIT:BLOCK.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme UNIT:BLOCK.</translation>
    </message>
    <message>
        <source>Several units are called &quot;%1&quot;.</source>
        <translation>Plusieurs appareils s’appellent «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>No unit is called &quot;%1&quot;. The units include: %2.</source>
        <translation>Aucun appareil ne s’appelle «&#xa0;%1&#xa0;». Parmi les appareils&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 Give --force to interrupt it for the test.</source>
        <translation>%1 Ajoutez --force pour l’interrompre pendant le test.</translation>
    </message>
    <message>
        <source>%1, and undo that afterwards. %2</source>
        <translation>%1, puis rétablir l’état initial. %2</translation>
    </message>
    <message>
        <source>The test signal can also reach %1.</source>
        <translation>Le signal de test peut aussi atteindre %1.</translation>
    </message>
    <message>
        <source>No route needs to be changed.</source>
        <translation>Aucune route n’est à modifier.</translation>
    </message>
</context>
<context>
    <name>LocatorText</name>
    <message>
        <source>Addresses in domain %1 cannot be followed.</source>
        <translation>Les adresses du domaine %1 ne peuvent pas être suivies.</translation>
    </message>
    <message>
        <source>An address in domain %1 takes %2 octets, not %3.</source>
        <translation>Une adresse du domaine %1 compte %2 octets, et non %3.</translation>
    </message>
    <message>
        <source>The address (%1) gives neither a host nor an EUI-64.</source>
        <translation>L’adresse (%1) ne donne ni hôte ni EUI-64.</translation>
    </message>
    <message>
        <source>The source address (%1) does not end with a block.</source>
        <translation>L’adresse source (%1) ne se termine pas par un bloc.</translation>
    </message>
</context>
<context>
    <name>LoopbackCommand</name>
    <message>
        <source>List the sound devices</source>
        <translation>Lister les périphériques audio</translation>
    </message>
    <message>
        <source>Write the test signal, to play elsewhere</source>
        <translation>Écrire le signal de test, pour le jouer ailleurs</translation>
    </message>
    <message>
        <source>Measure a recording of that signal</source>
        <translation>Mesurer un enregistrement de ce signal</translation>
    </message>
    <message>
        <source>Of the stimulus for a card or a file (default: 2, or the recording&apos;s)</source>
        <translation>Du stimulus pour une carte ou un fichier (par défaut&#xa0;: 2, ou selon l’enregistrement)</translation>
    </message>
    <message>
        <source>The same (default: 48000, or the recording&apos;s)</source>
        <translation>De même (par défaut&#xa0;: 48000, ou selon l’enregistrement)</translation>
    </message>
    <message>
        <source>The stimulus&apos;s word length (default: 24)</source>
        <translation>La résolution du stimulus (par défaut&#xa0;: 24)</translation>
    </message>
    <message>
        <source>The line-up tone (default: 997)</source>
        <translation>La tonalité d’alignement (par défaut&#xa0;: 997)</translation>
    </message>
    <message>
        <source>The tone that shows up limiters (default: -3)</source>
        <translation>La tonalité qui révèle les limiteurs (par défaut&#xa0;: -3)</translation>
    </message>
    <message>
        <source>digital (default), transparent, analogue, or a JSON file or report</source>
        <translation>digital (par défaut), transparent, analogue, ou un fichier ou rapport JSON</translation>
    </message>
    <message>
        <source>Change one, as in gainDb=-6 or noiseDbfs=off</source>
        <translation>En modifier une, par exemple gainDb=-6 ou noiseDbfs=off</translation>
    </message>
    <message>
        <source>Say what has changed since this report</source>
        <translation>Indiquer ce qui a changé depuis ce rapport</translation>
    </message>
    <message>
        <source>Save a .pdf, .csv or .json report; may be repeated</source>
        <translation>Enregistrer un rapport .pdf, .csv ou .json&#xa0;; peut être répété</translation>
    </message>
    <message>
        <source>Give one kind of ends: --network or --demo with --in and --out; --play and --record; --write-stimulus; or --recording.</source>
        <translation>Indiquez un seul type d’extrémités&#xa0;: --network ou --demo avec --in et --out&#xa0;; --play et --record&#xa0;; --write-stimulus&#xa0;; ou --recording.</translation>
    </message>
    <message>
        <source>Cannot write %1: there is no folder %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: le dossier %2 n’existe pas.</translation>
    </message>
    <message>
        <source>Wrote %1. Play it into the path, record the far end, and give that to --recording.</source>
        <translation>%1 a été écrit. Injectez-le dans le chemin, enregistrez à l’autre extrémité, et passez le résultat à --recording.</translation>
    </message>
    <message>
        <source>This computer has no sound card.</source>
        <translation>Cet ordinateur n’a pas de carte son.</translation>
    </message>
</context>
<context>
    <name>MapProjection</name>
    <message>
        <source>%1, port not known</source>
        <translation>%1, port inconnu</translation>
    </message>
    <message>
        <source>Pulled</source>
        <translation>Débranché</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>Losing cells</source>
        <translation>Perd des cellules</translation>
    </message>
    <message>
        <source>Damaging cells</source>
        <translation>Altère des cellules</translation>
    </message>
    <message>
        <source>Unreached</source>
        <translation>Non joint</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Signal stops</source>
        <translation>Arrêt du signal</translation>
    </message>
    <message>
        <source>Trace ends</source>
        <translation>Fin du traçage</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>Suspendue</translation>
    </message>
</context>
<context>
    <name>MatchingText</name>
    <message>
        <source>%1 is not among the units found.</source>
        <translation>%1 ne figure pas parmi les appareils trouvés.</translation>
    </message>
</context>
<context>
    <name>MessageText</name>
    <message>
        <source>flow %1</source>
        <translation>flux %1</translation>
    </message>
    <message>
        <source>synchronous</source>
        <translation>synchrone</translation>
    </message>
    <message>
        <source>asynchronous</source>
        <translation>asynchrone</translation>
    </message>
    <message>
        <source>towards the owner</source>
        <translation>vers le propriétaire</translation>
    </message>
    <message>
        <source>away from the owner</source>
        <translation>depuis le propriétaire</translation>
    </message>
    <message>
        <source>link count %1</source>
        <translation>nombre de liaisons %1</translation>
    </message>
    <message>
        <source>label %1</source>
        <translation>étiquette %1</translation>
    </message>
    <message>
        <source>%1 octets, not shown</source>
        <translation>%1 octets, non affichés</translation>
    </message>
    <message>
        <source>%1, try another route</source>
        <translation>%1, essayer une autre route</translation>
    </message>
    <message>
        <source>%1 acknowledged</source>
        <translation>%1 acquitté</translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation>n°&#xa0;de série %1</translation>
    </message>
</context>
<context>
    <name>MeterPainter</name>
    <message>
        <source>no metering</source>
        <translation>sans mesure</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>périmé</translation>
    </message>
</context>
<context>
    <name>MeterText</name>
    <message>
        <source>no metering</source>
        <translation>sans mesure</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>silence</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>%1, overloaded</source>
        <translation>%1, en surcharge</translation>
    </message>
</context>
<context>
    <name>MibsCommand</name>
    <message>
        <source>Where to write them; it is made if need be</source>
        <translation>Le dossier où les écrire&#xa0;; il est créé au besoin</translation>
    </message>
</context>
<context>
    <name>MonitorText</name>
    <message>
        <source>The unit takes over a second to answer, so its values lag.</source>
        <translation>L’appareil met plus d’une seconde à répondre&#xa0;: ses valeurs sont donc en retard.</translation>
    </message>
</context>
<context>
    <name>NamesCommand</name>
    <message>
        <source>Save the names, or write them to the units</source>
        <translation>Enregistrer les noms, ou les écrire dans les appareils</translation>
    </message>
    <message>
        <source>CSV with the columns unit, block and name</source>
        <translation>CSV avec les colonnes unit, block et name</translation>
    </message>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation>hôte, hôte:port ou [IPv6]:port</translation>
    </message>
    <message>
        <source>Include every unit that these lead to</source>
        <translation>Inclure tous les appareils auxquels ceux-ci mènent</translation>
    </message>
    <message>
        <source>Show what would be done, and write nothing</source>
        <translation>Afficher ce qui serait fait, sans rien écrire</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither export nor import.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni export ni import.</translation>
    </message>
    <message>
        <source>Names that would go to %1: %2</source>
        <translation>Noms qui seraient écrits dans %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Names saved in %1: %2</source>
        <translation>Noms enregistrés dans %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Nothing was written. Rows to mend in %1: %2.</source>
        <translation>Rien n’a été écrit. Lignes à corriger dans %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Not every name was written. %1</source>
        <translation>Certains noms n’ont pas été écrits. %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>written</source>
        <translation>écrit</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>non envoyé</translation>
    </message>
    <message>
        <source>%1 different, %2 unchanged</source>
        <translation>Différents&#xa0;: %1, inchangés&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>NetworkFileText</name>
    <message>
        <source>&quot;%1&quot; needs an index.</source>
        <translation>&quot;%1&quot; nécessite un index.</translation>
    </message>
    <message>
        <source>%1 does not exist in the layout &quot;%2&quot;.</source>
        <translation>%1 n’existe pas dans la structure &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>&quot;layout&quot; must be &quot;published&quot;, &quot;draft&quot; or &quot;none&quot;.</source>
        <translation>&quot;layout&quot; doit valoir &quot;published&quot;, &quot;draft&quot; ou &quot;none&quot;.</translation>
    </message>
    <message>
        <source>&quot;objects&quot; must hold names and values between { and }.</source>
        <translation>&quot;objects&quot; doit contenir des noms et des valeurs entre { et }.</translation>
    </message>
    <message>
        <source>It has more than %1 objects.</source>
        <translation>Il a plus de %1 objets.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 figure deux fois.</translation>
    </message>
    <message>
        <source>No unit has the address &quot;%1&quot;.</source>
        <translation>Aucun appareil n’a l’adresse «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A port must be a block id from 1 to 65535.</source>
        <translation>Un port doit être un numéro de bloc de 1 à 65535.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list between [ and ].</source>
        <translation>&quot;%1&quot; doit être une liste entre [ et ].</translation>
    </message>
    <message>
        <source>The file has more than %1 units.</source>
        <translation>Le fichier contient plus de %1 appareils.</translation>
    </message>
    <message>
        <source>Another unit has the address &quot;%1&quot; too.</source>
        <translation>Un autre appareil a aussi l’adresse «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Appareil %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation>Liaison %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>NetworkPort</name>
    <message>
        <source>It has had no partner yet.</source>
        <translation>Il n’a pas encore eu de voisin.</translation>
    </message>
    <message>
        <source>A malformed datagram was ignored.</source>
        <translation>Un datagramme mal formé a été ignoré.</translation>
    </message>
    <message>
        <source>The trunk is refused: it leads back to this unit.</source>
        <translation>Le trunk est refusé&#xa0;: il revient à cet appareil.</translation>
    </message>
    <message>
        <source>The trunk is refused: both units have the identifier %1.</source>
        <translation>Le trunk est refusé&#xa0;: les deux appareils ont l’identificateur %1.</translation>
    </message>
    <message>
        <source>The trunk is refused: the partner on another port has the identifier %1 too.</source>
        <translation>Le trunk est refusé&#xa0;: le voisin d’un autre port a aussi l’identificateur %1.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: it has one to another unit with the identifier %1.</source>
        <translation>Le voisin refuse le trunk&#xa0;: il en a un vers un autre appareil d’identificateur %1.</translation>
    </message>
    <message>
        <source>The trunk went down.</source>
        <translation>Le trunk a été coupé.</translation>
    </message>
    <message>
        <source>The trunk is up.</source>
        <translation>Le trunk est établi.</translation>
    </message>
    <message>
        <source>The partner does not say who it is.</source>
        <translation>Le voisin ne s’identifie pas.</translation>
    </message>
</context>
<context>
    <name>ObjectChecker</name>
    <message>
        <source>This is not an index of %1.</source>
        <translation>Ce n’est pas un index de %1.</translation>
    </message>
    <message>
        <source>It comes as %1, and should be %2.</source>
        <translation>Il est reçu comme %1, au lieu de %2.</translation>
    </message>
    <message>
        <source>It holds %1, outside %2 to %3.</source>
        <translation>Il vaut %1, hors de la plage de %2 à %3.</translation>
    </message>
    <message>
        <source>The text is not UTF-8.</source>
        <translation>Le texte n’est pas en UTF-8.</translation>
    </message>
    <message>
        <source>Part 2, 4.1</source>
        <translation>Partie 2, 4.1</translation>
    </message>
    <message>
        <source>This object is mandatory.</source>
        <translation>Cet objet est obligatoire.</translation>
    </message>
    <message>
        <source>Part 2, 5.1</source>
        <translation>Partie 2, 5.1</translation>
    </message>
    <message>
        <source>It feeds block %1, which is not there.</source>
        <translation>Il alimente le bloc %1, qui n’existe pas.</translation>
    </message>
    <message>
        <source>It comes from block %1, which is not there.</source>
        <translation>Il provient du bloc %1, qui n’existe pas.</translation>
    </message>
    <message>
        <source>Block %1 has no output %2.</source>
        <translation>Le bloc %1 n’a pas de sortie %2.</translation>
    </message>
    <message>
        <source>After this object the walk fails, goes back or does not end.</source>
        <translation>Après cet objet, le parcours échoue, recule ou ne se termine pas.</translation>
    </message>
</context>
<context>
    <name>PageChecks</name>
    <message>
        <source>Part 2, 6.4.%1</source>
        <translation>Partie 2, 6.4.%1</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>Bloc %1</translation>
    </message>
    <message>
        <source>Part 2, 6.4</source>
        <translation>Partie 2, 6.4</translation>
    </message>
    <message>
        <source>The page says %1, and the object holds %2.</source>
        <translation>La page indique %1, alors que l’objet vaut %2.</translation>
    </message>
    <message>
        <source>No page came for this block.</source>
        <translation>Aucune page n’a été reçue pour ce bloc.</translation>
    </message>
    <message>
        <source>A page came for this block, which is not there.</source>
        <translation>Une page a été reçue pour ce bloc, qui n’existe pas.</translation>
    </message>
    <message>
        <source>Part 2, 6.3</source>
        <translation>Partie 2, 6.3</translation>
    </message>
    <message>
        <source>The page uses format %1, which the format map lacks.</source>
        <translation>La page utilise le format %1, absent de la table des formats.</translation>
    </message>
    <message>
        <source>The channels differ: %1 in the page, %2 in its format.</source>
        <translation>Le nombre de canaux diffère&#xa0;: %1 dans la page, %2 dans son format.</translation>
    </message>
</context>
<context>
    <name>PageExplainer</name>
    <message>
        <source>%1 dBFS, overload</source>
        <translation>%1&#xa0;dBFS, surcharge</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>Peak, channel %1</source>
        <translation>Crête, canal %1</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>silence</translation>
    </message>
    <message>
        <source>Audio port</source>
        <translation>Port audio</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>AES3 ancillary data</source>
        <translation>Données auxiliaires AES3</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation>Mélangeur</translation>
    </message>
    <message>
        <source>Channel %1 to %2</source>
        <translation>Canal %1 vers %2</translation>
    </message>
    <message>
        <source>Crosspoint</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>Clip player</source>
        <translation>Lecteur de clips</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Limiteur</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Convertisseur</translation>
    </message>
    <message>
        <source>Level alarm</source>
        <translation>Alarme de niveau</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>number %1 in the unit&apos;s format map</source>
        <translation>numéro %1 dans la table des formats de l’appareil</translation>
    </message>
    <message>
        <source>%1 page of block %2</source>
        <translation>Page «&#xa0;%1&#xa0;» du bloc %2</translation>
    </message>
</context>
<context>
    <name>PageFeedText</name>
    <message>
        <source>The unit&apos;s status pages do not arrive. A firewall may be blocking UDP port %1 on this computer.</source>
        <translation>Les pages d’état de l’appareil n’arrivent pas. Un pare-feu bloque peut-être le port UDP %1 sur cet ordinateur.</translation>
    </message>
    <message>
        <source>The unit sends far more status pages than were asked for, and some are dropped.</source>
        <translation>L’appareil envoie bien plus de pages d’état que demandé, et certaines sont ignorées.</translation>
    </message>
    <message>
        <source>A status page could not be read. %1</source>
        <translation>Une page d’état n’a pas pu être lue. %1</translation>
    </message>
</context>
<context>
    <name>PageText</name>
    <message>
        <source>The page is cut short: its %1 octets end inside an entry.</source>
        <translation>La page est tronquée&#xa0;: ses %1 octets s’arrêtent au milieu d’une entrée.</translation>
    </message>
    <message>
        <source>The page has %1 octets, where this kind has %2.</source>
        <translation>La page compte %1 octets, au lieu de %2 pour ce type.</translation>
    </message>
    <message>
        <source>The value at octet %1 of the page is %2, outside %3 to %4.</source>
        <translation>La valeur à l’octet %1 de la page est %2, hors de la plage de %3 à %4.</translation>
    </message>
    <message>
        <source>The page is cut short inside its four-octet header.</source>
        <translation>La page est tronquée dans son en-tête de quatre octets.</translation>
    </message>
    <message>
        <source>The group %1 has no page %2.</source>
        <translation>Le groupe %1 n’a pas de page %2.</translation>
    </message>
    <message>
        <source>The page names block 0, which cannot exist.</source>
        <translation>La page désigne le bloc 0, qui ne peut pas exister.</translation>
    </message>
</context>
<context>
    <name>ParsingText</name>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>&quot;%1&quot; ne fait pas partie de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle, such as 180.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un angle, comme 180.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number, such as %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un entier, comme %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time, such as 2030-01-31T18:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une date avec heure, comme 2030-01-31T18:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a level, such as -6dB or off.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un niveau, comme -6dB ou off.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is outside the range of levels, -200 dB to +200 dB.</source>
        <translation>«&#xa0;%1&#xa0;» est hors de la plage des niveaux, de -200&#xa0;dB à +200&#xa0;dB.</translation>
    </message>
</context>
<context>
    <name>PdfSheet</name>
    <message>
        <source>Loopback test: %1</source>
        <translation>Test en boucle&#xa0;: %1</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>CONFORME</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>ÉCHEC</translation>
    </message>
    <message>
        <source>Loopback test</source>
        <translation>Test en boucle</translation>
    </message>
    <message>
        <source>%1. Stimulus: %2.</source>
        <translation>%1. Stimulus&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Earlier run: %1, %2.</source>
        <translation>Test précédent&#xa0;: %1, %2.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>%1 (fails)</source>
        <translation>%1 (hors limite)</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>Peer</name>
    <message>
        <source>The unit&apos;s SNMPv3 engine has used up its count of restarts, and must be set up again.</source>
        <translation>Le moteur SNMPv3 de l’appareil a épuisé son compteur de redémarrages et doit être reconfiguré.</translation>
    </message>
    <message>
        <source>The unit has no SNMPv3 user called &quot;%1&quot;.</source>
        <translation>L’appareil n’a pas d’utilisateur SNMPv3 nommé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The authentication password or protocol of the user &quot;%1&quot; is wrong.</source>
        <translation>Le mot de passe ou le protocole d’authentification de l’utilisateur «&#xa0;%1&#xa0;» est incorrect.</translation>
    </message>
    <message>
        <source>The privacy password or protocol of the user &quot;%1&quot; is wrong.</source>
        <translation>Le mot de passe ou le protocole de chiffrement de l’utilisateur «&#xa0;%1&#xa0;» est incorrect.</translation>
    </message>
    <message>
        <source>The unit does not offer the user &quot;%1&quot; that level of security.</source>
        <translation>L’appareil n’offre pas ce niveau de sécurité à l’utilisateur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The unit does not accept this SNMPv3 request, and reports %1.</source>
        <translation>L’appareil n’accepte pas cette requête SNMPv3, et indique&#xa0;: %1.</translation>
    </message>
    <message>
        <source>no cause</source>
        <translation>aucune cause</translation>
    </message>
    <message>
        <source>The unit answers, but not to encrypted requests: check the privacy password and protocol of the user &quot;%1&quot;.</source>
        <translation>L’appareil répond, mais pas aux requêtes chiffrées&#xa0;: vérifiez le mot de passe et le protocole de chiffrement de l’utilisateur «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The unit&apos;s SNMPv3 engine id or clock keeps changing. Two units may be answering at this address.</source>
        <translation>L’identificateur ou l’horloge du moteur SNMPv3 de l’appareil change sans cesse. Deux appareils répondent peut-être à cette adresse.</translation>
    </message>
</context>
<context>
    <name>PictureText</name>
    <message>
        <source>%1 has the wrong type, and is left out.</source>
        <translation>%1 est d’un type incorrect et est ignoré.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 est hors plage.</translation>
    </message>
    <message>
        <source>A row of %1 has an index of the wrong shape, and is shown as %2.</source>
        <translation>Une ligne de %1 a un index mal formé et est affichée comme %2.</translation>
    </message>
    <message>
        <source>%1 Rows like it: %2.</source>
        <translation>%1 Lignes semblables&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The unit shows signs of both layouts of Part 5-1, so its ports and calls are left alone.</source>
        <translation>L’appareil présente des signes des deux structures de la partie 5-1&#xa0;: ses ports et ses appels sont donc laissés de côté.</translation>
    </message>
</context>
<context>
    <name>PlaceNames</name>
    <message>
        <source>%1, input %2</source>
        <translation>%1, entrée %2</translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: A reference unit delays by at most 10 seconds.</source>
        <translation>%1&#xa0;: un appareil de référence retarde de 10 secondes au plus.</translation>
    </message>
    <message>
        <source>%1: %2 must be from %3 to %4.</source>
        <translation>%1&#xa0;: %2 doit aller de %3 à %4.</translation>
    </message>
    <message>
        <source>%1 does not belong to block %2, whose kind is &quot;%3&quot;.</source>
        <translation>%1 n’appartient pas au bloc %2, qui est de type «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>A unit whose layout is &quot;none&quot; cannot have network ports.</source>
        <translation>Un appareil dont la structure est &quot;none&quot; ne peut pas avoir de ports réseau.</translation>
    </message>
    <message>
        <source>%1: There is no such input.</source>
        <translation>%1&#xa0;: cette entrée n’existe pas.</translation>
    </message>
    <message>
        <source>%1: There is no output %2 on a block %3.</source>
        <translation>%1&#xa0;: il n’y a pas de sortie %2 sur un bloc %3.</translation>
    </message>
    <message>
        <source>Block %1 has more than %2 channels.</source>
        <translation>Le bloc %1 a plus de %2 canaux.</translation>
    </message>
    <message>
        <source>Block %1 feeds block %2, but their channel counts are %3 and %4.</source>
        <translation>Le bloc %1 alimente le bloc %2, mais leurs nombres de canaux sont %3 et %4.</translation>
    </message>
    <message>
        <source>The connectors make a loop.</source>
        <translation>Les connecteurs forment une boucle.</translation>
    </message>
    <message>
        <source>%1: The block has no such channel.</source>
        <translation>%1&#xa0;: le bloc n’a pas ce canal.</translation>
    </message>
    <message>
        <source>A block of an unknown kind cannot be added.</source>
        <translation>Impossible d’ajouter un bloc de type inconnu.</translation>
    </message>
    <message>
        <source>A block has from 1 to %1 channels.</source>
        <translation>Un bloc a de 1 à %1 canaux.</translation>
    </message>
    <message>
        <source>A mixer has from 1 to %1 inputs.</source>
        <translation>Un mélangeur a de 1 à %1 entrées.</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Wire %1 to %2</source>
        <translation>Relier %1 à %2</translation>
    </message>
    <message>
        <source>Take %1 to %2</source>
        <translation>Commuter %1 vers %2</translation>
    </message>
    <message>
        <source>%1 is in use: it carries %2.</source>
        <translation>%1 est en service et reçoit %2.</translation>
    </message>
    <message>
        <source>Cannot connect %1 to %2. %3</source>
        <translation>Impossible de connecter %1 à %2. %3</translation>
    </message>
    <message>
        <source>A call there is not on air, so it could not be put back. Clear it first.</source>
        <translation>Un appel qui n’est pas à l’antenne s’y trouve, et ne pourrait pas être rétabli. Libérez-le d’abord.</translation>
    </message>
    <message>
        <source>The wire there could not be put back. %1</source>
        <translation>Le fil en place ne pourrait pas être rétabli. %1</translation>
    </message>
    <message>
        <source>There is no %1.</source>
        <translation>Introuvable&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 is not an input port.</source>
        <translation>%1 n’est pas un port d’entrée.</translation>
    </message>
    <message>
        <source>%1 is not an output port.</source>
        <translation>%1 n’est pas un port de sortie.</translation>
    </message>
    <message>
        <source>%1 is not answering.</source>
        <translation>%1 ne répond pas.</translation>
    </message>
    <message>
        <source>Audio cannot pass through %1.</source>
        <translation>L’audio ne peut pas traverser %1.</translation>
    </message>
    <message>
        <source>block %1 of an unknown unit</source>
        <translation>bloc %1 d’un appareil inconnu</translation>
    </message>
    <message>
        <source>block %1 in %2</source>
        <translation>bloc %1 de %2</translation>
    </message>
    <message>
        <source>%1 is off, so the test signal stops there.</source>
        <translation>%1 est sur off&#xa0;: le signal de test s’arrête donc là.</translation>
    </message>
</context>
<context>
    <name>Plant</name>
    <message>
        <source>Listening beyond loopback needs communities of your own.</source>
        <translation>Pour écouter au-delà de l’interface locale, il faut vos propres communautés.</translation>
    </message>
    <message>
        <source>Each privilege level needs a community of its own.</source>
        <translation>Chaque niveau de privilège nécessite sa propre communauté.</translation>
    </message>
    <message>
        <source>There are not %1 ports from %2 on.</source>
        <translation>Il n’y a pas %1 ports à partir de %2.</translation>
    </message>
    <message>
        <source>There is no such reference unit.</source>
        <translation>Cet appareil de référence n’existe pas.</translation>
    </message>
    <message>
        <source>Block %1 of %2 is not an input port.</source>
        <translation>Le bloc %1 de %2 n’est pas un port d’entrée.</translation>
    </message>
    <message>
        <source>The reference units are running without audio.</source>
        <translation>Les appareils de référence fonctionnent sans audio.</translation>
    </message>
    <message>
        <source>There is no cable in that port.</source>
        <translation>Il n’y a pas de câble sur ce port.</translation>
    </message>
    <message>
        <source>Block %1 of %2 is not a network port.</source>
        <translation>Le bloc %1 de %2 n’est pas un port réseau.</translation>
    </message>
    <message>
        <source>Port %1 of %2 already has a cable.</source>
        <translation>Le port %1 de %2 a déjà un câble.</translation>
    </message>
    <message>
        <source>A unit can have up to %1 network ports.</source>
        <translation>Un appareil peut avoir jusqu’à %1 ports réseau.</translation>
    </message>
    <message>
        <source>A cable cannot join a unit to itself.</source>
        <translation>Un câble ne peut pas relier un appareil à lui-même.</translation>
    </message>
    <message>
        <source>Neither unit can have a network port, since their layout is &quot;none&quot;.</source>
        <translation>Aucun des deux appareils ne peut avoir de port réseau, car leur structure est &quot;none&quot;.</translation>
    </message>
    <message>
        <source>The chance of losing or damaging a cell must be from 0 to 1.</source>
        <translation>La probabilité de perdre ou d’altérer une cellule doit aller de 0 à 1.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Appareil %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Unit %1 (%2): %3</source>
        <translation>Appareil %1 (%2)&#xa0;: %3</translation>
    </message>
    <message>
        <source>&quot;pulled&quot; must be true or false.</source>
        <translation>&quot;pulled&quot; doit valoir true ou false.</translation>
    </message>
    <message>
        <source>The network has no units.</source>
        <translation>Le réseau n’a aucun appareil.</translation>
    </message>
    <message>
        <source>Two units have the identifier %1.</source>
        <translation>Deux appareils ont l’identificateur %1.</translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation>Liaison %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Reference units need an address to listen on.</source>
        <translation>Les appareils de référence ont besoin d’une adresse d’écoute.</translation>
    </message>
    <message>
        <source>SIGNALBOX_TRUNK_KEY needs 10 to 79 characters.</source>
        <translation>SIGNALBOX_TRUNK_KEY doit avoir de 10 à 79 caractères.</translation>
    </message>
    <message>
        <source>A trunk beyond loopback needs a passphrase: set SIGNALBOX_TRUNK_KEY to the same 10 to 79 characters at both ends.</source>
        <translation>Un trunk hors de la boucle locale exige une phrase secrète&#xa0;: donnez à SIGNALBOX_TRUNK_KEY les mêmes 10 à 79 caractères aux deux extrémités.</translation>
    </message>
    <message>
        <source>Sound devices cannot be used without audio.</source>
        <translation>Les périphériques audio sont inutilisables sans audio.</translation>
    </message>
    <message>
        <source>The name of a JACK client has 1 to 63 characters, and no colon.</source>
        <translation>Le nom d’un client JACK a de 1 à 63 caractères, sans deux-points.</translation>
    </message>
    <message>
        <source>%1 This is with what is kept in %2, which wins over the file.</source>
        <translation>%1 Cela tient compte de ce qui est conservé dans %2, qui l’emporte sur le fichier.</translation>
    </message>
    <message>
        <source>Changes are being kept again.</source>
        <translation>Les modifications sont de nouveau conservées.</translation>
    </message>
    <message>
        <source>Changes are not being kept. %1</source>
        <translation>Les modifications ne sont pas conservées. %1</translation>
    </message>
    <message>
        <source>Port %1 of %2 has a trunk, so it cannot have a cable.</source>
        <translation>Le port %1 de %2 a un trunk, et ne peut donc pas avoir de câble.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is ignored. It may be meant as &quot;%2&quot;.</source>
        <translation>La clé &quot;%1&quot; est ignorée. Il s’agit peut-être de &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>What is kept wins over the file for: %1</source>
        <translation>Ce qui est conservé l’emporte sur le fichier pour&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>PortNames</name>
    <message>
        <source>Several units are called &quot;%1&quot;: give the address instead.</source>
        <translation>Plusieurs appareils s’appellent «&#xa0;%1&#xa0;»&#xa0;: indiquez plutôt l’adresse.</translation>
    </message>
    <message>
        <source>No unit here has the name or address &quot;%1&quot;.</source>
        <translation>Aucun appareil n’a ici le nom ou l’adresse «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; is not a whole number.</source>
        <translation>Le bloc «&#xa0;%1&#xa0;» n’est pas un entier.</translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; could be %2 or %3: write it in digits alone.</source>
        <translation>Le bloc «&#xa0;%1&#xa0;» peut être %2 ou %3&#xa0;: écrivez-le uniquement avec des chiffres.</translation>
    </message>
    <message>
        <source>%1 has no port %2 that takes a name.</source>
        <translation>%1 n’a pas de port %2 qui accepte un nom.</translation>
    </message>
    <message>
        <source>The row has too few cells.</source>
        <translation>La ligne a trop peu de cellules.</translation>
    </message>
    <message>
        <source>The row has more cells than the header: put a name that holds the separator in quotes.</source>
        <translation>La ligne a plus de cellules que l’en-tête&#xa0;: mettez entre guillemets droits tout nom qui contient le séparateur.</translation>
    </message>
    <message>
        <source>A spreadsheet has taken this name for a formula, and saved %1. Type an apostrophe before it.</source>
        <translation>Un tableur a pris ce nom pour une formule et a enregistré %1. Faites-le précéder d’une apostrophe.</translation>
    </message>
    <message>
        <source>A name cannot hold a line break or another control character.</source>
        <translation>Un nom ne peut contenir ni saut de ligne ni autre caractère de contrôle.</translation>
    </message>
    <message>
        <source>A letter of this name was lost when the file was saved. Save it as CSV UTF-8.</source>
        <translation>Une lettre de ce nom a été perdue à l’enregistrement du fichier. Enregistrez-le en CSV UTF-8.</translation>
    </message>
    <message>
        <source>Line %1 gives the same port another name.</source>
        <translation>La ligne %1 donne un autre nom au même port.</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as Windows-1252. Check the accented letters.</source>
        <translation>Le fichier n’est pas en Unicode et a donc été lu en Windows-1252. Vérifiez les lettres accentuées.</translation>
    </message>
</context>
<context>
    <name>PortText</name>
    <message>
        <source>Its sound device is back.</source>
        <translation>Son périphérique audio est de retour.</translation>
    </message>
</context>
<context>
    <name>PresetCommand</name>
    <message>
        <source>save, diff or recall</source>
        <translation>save, diff ou recall</translation>
    </message>
    <message>
        <source>The preset</source>
        <translation>Le préréglage</translation>
    </message>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation>hôte, hôte:port ou [IPv6]:port</translation>
    </message>
    <message>
        <source>Also every unit that these lead to</source>
        <translation>Inclure tous les appareils auxquels ceux-ci mènent</translation>
    </message>
    <message>
        <source>Save only this block of the one unit, by id or port name</source>
        <translation>N’enregistrer que ce bloc de l’unique appareil, par numéro ou nom de port</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not something to do with a preset: use save, diff or recall.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une action sur un préréglage&#xa0;: utilisez save, diff ou recall.</translation>
    </message>
    <message>
        <source>--block goes with &quot;save&quot; and one unit.</source>
        <translation>--block s’utilise avec «&#xa0;save&#xa0;» et un seul appareil.</translation>
    </message>
    <message>
        <source>%1 stopped answering, so nothing has been saved.</source>
        <translation>%1 a cessé de répondre&#xa0;: rien n’a donc été enregistré.</translation>
    </message>
    <message>
        <source>%1 is left out: %2.</source>
        <translation>%1 est omis&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Saved. Units: %1. Values: %2. Inputs: %3.</source>
        <translation>Enregistré. Appareils&#xa0;: %1. Valeurs&#xa0;: %2. Entrées&#xa0;: %3.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Réglage</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Not all of the preset was recalled. %1</source>
        <translation>Le préréglage n’a pas été entièrement rappelé. %1</translation>
    </message>
    <message>
        <source>The plant matches the preset.</source>
        <translation>L’installation correspond au préréglage.</translation>
    </message>
</context>
<context>
    <name>PresetFileText</name>
    <message>
        <source>&quot;identifier&quot; must be 16 hexadecimal digits.</source>
        <translation>&quot;identifier&quot; doit compter 16 chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>A unit needs an &quot;identifier&quot;, a &quot;name&quot; or an &quot;address&quot;.</source>
        <translation>Un appareil nécessite &quot;identifier&quot;, &quot;name&quot; ou &quot;address&quot;.</translation>
    </message>
    <message>
        <source>The call needs the &quot;block&quot; of its source.</source>
        <translation>L’appel nécessite le &quot;block&quot; de sa source.</translation>
    </message>
    <message>
        <source>The call needs a &quot;unit&quot;, or a &quot;sourceAddress&quot; in hexadecimal.</source>
        <translation>L’appel nécessite &quot;unit&quot;, ou &quot;sourceAddress&quot; en hexadécimal.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 1 to %2.</source>
        <translation>&quot;%1&quot; doit être un entier de 1 à %2.</translation>
    </message>
    <message>
        <source>&quot;service&quot; must be text, and &quot;remembered&quot; true or false.</source>
        <translation>&quot;service&quot; doit être du texte, et &quot;remembered&quot; valoir true ou false.</translation>
    </message>
    <message>
        <source>It must be null, a &quot;block&quot; with its &quot;output&quot;, or a &quot;call&quot;.</source>
        <translation>La valeur doit être null, un &quot;block&quot; avec son &quot;output&quot;, ou un &quot;call&quot;.</translation>
    </message>
    <message>
        <source>%1 is not a setting that a preset may hold.</source>
        <translation>%1 n’est pas un réglage qu’un préréglage peut contenir.</translation>
    </message>
    <message>
        <source>%1 needs an index that begins with one of the &quot;blocks&quot;.</source>
        <translation>%1 nécessite un index qui commence par l’un des &quot;blocks&quot;.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 figure deux fois.</translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; must be one of the &quot;blocks&quot; and a number, as in &quot;3.1&quot;.</source>
        <translation>L’entrée &quot;%1&quot; doit être l’un des &quot;blocks&quot; suivi d’un numéro, par exemple &quot;3.1&quot;.</translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation>Entrée %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold names and values between { and }.</source>
        <translation>&quot;%1&quot; doit contenir des noms et des valeurs entre { et }.</translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; needs an id from 1 to 65535, and a kind.</source>
        <translation>Le bloc &quot;%1&quot; nécessite un numéro de 1 à 65535 et un type.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Appareil %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>&quot;units&quot; must be a list of at least one unit.</source>
        <translation>&quot;units&quot; doit être une liste d’au moins un appareil.</translation>
    </message>
    <message>
        <source>%1 It has been left alone: remove it, or choose another name.</source>
        <translation>%1 Le fichier a été laissé tel quel&#xa0;: supprimez-le, ou choisissez un autre nom.</translation>
    </message>
</context>
<context>
    <name>PresetText</name>
    <message>
        <source>%1 is not answering, so what it holds is not known.</source>
        <translation>%1 ne répond pas&#xa0;: ses valeurs sont donc inconnues.</translation>
    </message>
    <message>
        <source>There are no settings, wires or calls there to store.</source>
        <translation>Il n’y a là aucun réglage, fil ni appel à enregistrer.</translation>
    </message>
</context>
<context>
    <name>Reading</name>
    <message>
        <source>overloaded</source>
        <translation>en surcharge</translation>
    </message>
    <message>
        <source>signal present</source>
        <translation>signal présent</translation>
    </message>
</context>
<context>
    <name>ReadingTable</name>
    <message>
        <source>Carries</source>
        <translation>Porte</translation>
    </message>
    <message>
        <source>Its own channel</source>
        <translation>Son propre canal</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Pas de signal</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>dB</source>
        <translation>dB</translation>
    </message>
    <message>
        <source>%1 ±%2 dB</source>
        <translation>%1 ±%2 dB</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>±%1 dB</source>
        <translation>±%1 dB</translation>
    </message>
    <message>
        <source>THD+N</source>
        <translation>THD+N</translation>
    </message>
    <message>
        <source>≤ %1 dB</source>
        <translation>≤ %1 dB</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Bruit</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>≤ %1 dBFS</source>
        <translation>≤ %1 dBFS</translation>
    </message>
    <message>
        <source>Digital silence</source>
        <translation>Silence numérique</translation>
    </message>
    <message>
        <source>Crosstalk</source>
        <translation>Diaphonie</translation>
    </message>
    <message>
        <source>&lt; %1 dB</source>
        <translation>&lt; %1 dB</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarité</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normale</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversée</translation>
    </message>
    <message>
        <source>Relative phase</source>
        <translation>Phase relative</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>degrés</translation>
    </message>
    <message>
        <source>±%1°</source>
        <translation>±%1°</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latence</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>≤ %1 ms</source>
        <translation>≤ %1 ms</translation>
    </message>
    <message>
        <source>About %1 ms</source>
        <translation>Environ %1&#xa0;ms</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>In samples</source>
        <translation>En échantillons</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>éch.</translation>
    </message>
    <message>
        <source>Relative delay</source>
        <translation>Retard relatif</translation>
    </message>
    <message>
        <source>±%1 samples</source>
        <translation>±%1 éch.</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Compression</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Écrêté</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Coupures</translation>
    </message>
    <message>
        <source>≤ %1</source>
        <translation>≤ %1</translation>
    </message>
    <message>
        <source>Bit-transparent</source>
        <translation>Transparent au bit</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>%1 samples</source>
        <translation>%1 éch.</translation>
    </message>
</context>
<context>
    <name>RecallRow</name>
    <message>
        <source>Waiting</source>
        <translation>En attente</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fait</translation>
    </message>
    <message>
        <source>Failed. %1</source>
        <translation>Échec. %1</translation>
    </message>
    <message>
        <source>Not sent. %1</source>
        <translation>Non envoyé. %1</translation>
    </message>
</context>
<context>
    <name>RecallStep</name>
    <message>
        <source>Recall of %1</source>
        <translation>Rappel de %1</translation>
    </message>
    <message>
        <source>%1 / %2: %3 has been changed since, and is now %4. Going ahead makes it %5.</source>
        <translation>%1 / %2&#xa0;: la valeur «&#xa0;%3&#xa0;» a été modifiée depuis et vaut maintenant %4. Continuer la fera passer à %5.</translation>
    </message>
</context>
<context>
    <name>Remedy</name>
    <message>
        <source>Widen the scope…</source>
        <translation>Élargir le périmètre…</translation>
    </message>
    <message>
        <source>Give its address…</source>
        <translation>Indiquer son adresse…</translation>
    </message>
    <message>
        <source>Try again now</source>
        <translation>Réessayer maintenant</translation>
    </message>
    <message>
        <source>Double-click to allow it</source>
        <translation>Double-clic pour l’autoriser</translation>
    </message>
    <message>
        <source>Double-click to locate it</source>
        <translation>Double-clic pour le localiser</translation>
    </message>
    <message>
        <source>Double-click to retry</source>
        <translation>Double-clic pour réessayer</translation>
    </message>
    <message>
        <source>%1 is unreached: %2</source>
        <translation>%1 n’a pas été joint&#xa0;: %2</translation>
    </message>
    <message>
        <source>Add an address</source>
        <translation>Ajouter une adresse</translation>
    </message>
    <message>
        <source>A host name or an IP address, with a port if it is not 161, or flexilink://host.</source>
        <translation>Un nom d’hôte ou une adresse IP, avec le port s’il diffère de 161, ou flexilink://hôte.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>The crawl contacts only %1. Any address that it contacts is sent the listener&apos;s community, so add only a range that you trust, such as 10.20.0.0/16.</source>
        <translation>L’exploration ne contacte que %1. Toute adresse contactée reçoit la communauté de l’observateur&#xa0;: n’ajoutez donc qu’une plage de confiance, comme 10.20.0.0/16.</translation>
    </message>
    <message>
        <source>Widen the scope</source>
        <translation>Élargir le périmètre</translation>
    </message>
    <message>
        <source>Widen</source>
        <translation>Élargir</translation>
    </message>
</context>
<context>
    <name>ReportText</name>
    <message>
        <source>The name of a report ends in .pdf, .csv or .json, and &quot;%1&quot; does not.</source>
        <translation>Le nom d’un rapport se termine par .pdf, .csv ou .json, ce qui n’est pas le cas de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>PASS  %1</source>
        <translation>CONFORME  %1</translation>
    </message>
    <message>
        <source>FAIL  %1</source>
        <translation>ÉCHEC  %1</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
</context>
<context>
    <name>RouteStep</name>
    <message>
        <source>Take to %1</source>
        <translation>Commutation vers %1</translation>
    </message>
    <message>
        <source>Clear of %1</source>
        <translation>Libération de %1</translation>
    </message>
    <message>
        <source>Salvo of %1 takes</source>
        <translation>Salve de %1 commutations</translation>
    </message>
    <message>
        <source>%1 has been given another source since: %2. Going ahead replaces it.</source>
        <translation>%1 a reçu une autre source depuis&#xa0;: %2. Continuer la remplacera.</translation>
    </message>
    <message>
        <source>The call to %1 is important. Going ahead takes it off air.</source>
        <translation>L’appel vers %1 est important. Continuer le retirera de l’antenne.</translation>
    </message>
    <message>
        <source>What feeds %1 has been changed since.</source>
        <translation>La source de %1 a été modifiée depuis.</translation>
    </message>
    <message>
        <source>The booking has already started or been cleared.</source>
        <translation>L’appel programmé a déjà commencé ou a été libéré.</translation>
    </message>
</context>
<context>
    <name>RouteWords</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>Unknown: the destination is lost</source>
        <translation>Inconnu&#xa0;: la destination est perdue</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Actif</translation>
    </message>
    <message>
        <source>Active, not wired</source>
        <translation>Actif, non relié</translation>
    </message>
    <message>
        <source>%1; the source is lost</source>
        <translation>%1&#xa0;; la source est perdue</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Programmé</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Connexion en cours</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>RunText</name>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>%1, %2 kHz, %3 bits, %4 Hz at -18 dBFS</source>
        <translation>%1, %2&#xa0;kHz, %3&#xa0;bits, %4&#xa0;Hz à -18&#xa0;dBFS</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Left channel</source>
        <translation>Canal gauche</translation>
    </message>
    <message>
        <source>Right channel</source>
        <translation>Canal droit</translation>
    </message>
    <message>
        <source>Both channels</source>
        <translation>Les deux canaux</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Tous les canaux</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Canaux %1</translation>
    </message>
    <message>
        <source>the left channel</source>
        <translation>le canal gauche</translation>
    </message>
    <message>
        <source>the right channel</source>
        <translation>le canal droit</translation>
    </message>
    <message>
        <source>both channels</source>
        <translation>les deux canaux</translation>
    </message>
    <message>
        <source>all channels</source>
        <translation>tous les canaux</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>le canal %1</translation>
    </message>
    <message>
        <source>channels %1</source>
        <translation>les canaux %1</translation>
    </message>
    <message>
        <source>%1 sample (%2 ms)</source>
        <translation>%1 échantillon (%2&#xa0;ms)</translation>
    </message>
    <message>
        <source>%1 samples (%2 ms)</source>
        <translation>%1 échantillons (%2&#xa0;ms)</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n canal</numerusform>
            <numerusform>%n canaux</numerusform>
        </translation>
    </message>
    <message>
        <source>Channel %1</source>
        <comment>as the subject of a sentence</comment>
        <translation>Canal %1</translation>
    </message>
</context>
<context>
    <name>ScopeText</name>
    <message>
        <source>&quot;%1&quot; is not a range of addresses, such as 10.1.0.0/16.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une plage d’adresses, comme 10.1.0.0/16.</translation>
    </message>
</context>
<context>
    <name>ServeCommand</name>
    <message>
        <source>A network file, such as &quot;crawl --json&quot; writes</source>
        <translation>Un fichier de réseau, comme en écrit «&#xa0;crawl --json&#xa0;»</translation>
    </message>
    <message>
        <source>Serve the demo&apos;s radio station</source>
        <translation>Servir la station de radio de la démo</translation>
    </message>
    <message>
        <source>Serve a generated plant of this many units</source>
        <translation>Servir une installation générée avec ce nombre d’appareils</translation>
    </message>
    <message>
        <source>Run without the audio engine: every port reads silence</source>
        <translation>Fonctionner sans le moteur audio&#xa0;: tous les ports indiquent le silence</translation>
    </message>
    <message>
        <source>The first unit&apos;s UDP port (default: 16100; 0 takes free ones)</source>
        <translation>Le port UDP du premier appareil (par défaut&#xa0;: 16100&#xa0;; 0 prend des ports libres)</translation>
    </message>
    <message>
        <source>Make the first unit a Flexilink gateway on this port (hardware uses 35037)</source>
        <translation>Faire du premier appareil une passerelle Flexilink sur ce port (le matériel utilise 35037)</translation>
    </message>
    <message>
        <source>Listen here (default: 127.0.0.1); beyond loopback, give communities too</source>
        <translation>Écouter ici (par défaut&#xa0;: 127.0.0.1)&#xa0;; au-delà de l’interface locale, indiquez aussi des communautés</translation>
    </message>
    <message>
        <source>For listener, operator, supervisor and maintenance (or $SIGNALBOX_COMMUNITIES)</source>
        <translation>Pour observateur, opérateur, superviseur et maintenance (ou $SIGNALBOX_COMMUNITIES)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse IP.</translation>
    </message>
    <message>
        <source>Give at most four communities, parted by commas.</source>
        <translation>Indiquez au plus quatre communautés, séparées par des virgules.</translation>
    </message>
    <message>
        <source>Flexilink gateway</source>
        <translation>Passerelle Flexilink</translation>
    </message>
    <message>
        <source>Serving. Ctrl+C stops.</source>
        <translation>En service. Ctrl+C pour arrêter.</translation>
    </message>
    <message>
        <source>Answer this late, as distant units would</source>
        <translation>Répondre avec ce retard, comme des appareils distants</translation>
    </message>
    <message>
        <source>Most requests outstanding at one unit: %1</source>
        <translation>Maximum de requêtes en attente sur un appareil&#xa0;: %1</translation>
    </message>
    <message>
        <source>Serve the default sound card, with a mixer and a silence alarm</source>
        <translation>Servir la carte son par défaut, avec un mélangeur et une alarme de silence</translation>
    </message>
    <message>
        <source>Take these SNMPv3 users; without communities, no other version</source>
        <translation>Accepter ces utilisateurs SNMPv3&#xa0;; sans communautés, aucune autre version</translation>
    </message>
    <message>
        <source>Keep identities, settings and remembered calls here</source>
        <translation>Conserver ici les identités, les réglages et les appels mémorisés</translation>
    </message>
    <message>
        <source>The name of the JACK client (default: signalbox)</source>
        <translation>Le nom du client JACK (par défaut&#xa0;: signalbox)</translation>
    </message>
    <message>
        <source>Give one of a network file, --this-computer, --demo and --synthetic.</source>
        <translation>Donnez soit un fichier de réseau, soit --this-computer, --demo ou --synthetic.</translation>
    </message>
    <message>
        <source>--state needs a folder.</source>
        <translation>--state demande un dossier.</translation>
    </message>
</context>
<context>
    <name>SetCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>hôte[:port], [IPv6]:port ou flexilink://hôte[/EUI-64]</translation>
    </message>
    <message>
        <source>OBJECT=VALUE, as in aMixerInputLevel.3.1=-6dB</source>
        <translation>OBJECT=VALUE, par exemple aMixerInputLevel.3.1=-6dB</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 figure deux fois.</translation>
    </message>
    <message>
        <source>One request holds at most %1 values.</source>
        <translation>Une requête contient au plus %1 valeurs.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value: write OBJECT=VALUE.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de valeur&#xa0;: écrivez OBJECT=VALUE.</translation>
    </message>
    <message>
        <source>The type of %1 is not known: give the object by name.</source>
        <translation>Le type de %1 est inconnu&#xa0;: désignez l’objet par son nom.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs an index.</source>
        <translation>&quot;%1&quot; nécessite un index.</translation>
    </message>
</context>
<context>
    <name>SignalPath</name>
    <message>
        <source>%1 / %2</source>
        <translation>%1 / %2</translation>
    </message>
</context>
<context>
    <name>SiteFileText</name>
    <message>
        <source>&quot;%1&quot; must be a list of texts between [ and ].</source>
        <translation>&quot;%1&quot; doit être une liste de textes entre [ et ].</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;: %2</source>
        <translation>Dans &quot;%1&quot;&#xa0;: %2</translation>
    </message>
    <message>
        <source>&quot;seeds&quot; must give the address of at least one unit.</source>
        <translation>&quot;seeds&quot; doit donner l’adresse d’au moins un appareil.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold names and values between { and }.</source>
        <translation>&quot;%1&quot; doit contenir des noms et des valeurs entre { et }.</translation>
    </message>
</context>
<context>
    <name>SiteStorageText</name>
    <message>
        <source>Changes that had not been saved have been recovered. Save the site to keep them.</source>
        <translation>Des modifications non enregistrées ont été récupérées. Enregistrez le site pour les conserver.</translation>
    </message>
    <message>
        <source>The file has been changed since your unsaved changes were made. They are in %1.</source>
        <translation>Le fichier a changé depuis vos modifications non enregistrées. Celles-ci se trouvent dans %1.</translation>
    </message>
    <message>
        <source>%1 A copy from the last time that it was open is in %2.</source>
        <translation>%1 Une copie datant de sa dernière ouverture se trouve dans %2.</translation>
    </message>
    <message>
        <source>This site has been recovered. Save it to keep it.</source>
        <translation>Ce site a été récupéré. Enregistrez-le pour le conserver.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since it was opened, so it has been left alone. Use &quot;Save site as&quot;.</source>
        <translation>%1 a été modifié ailleurs depuis son ouverture et a donc été laissé tel quel. Utilisez «&#xa0;Enregistrer le site sous&#xa0;».</translation>
    </message>
    <message>
        <source>The site is too large to be opened again, so %1 has been left alone.</source>
        <translation>Le site est trop volumineux pour être rouvert&#xa0;: %1 a donc été laissé tel quel.</translation>
    </message>
</context>
<context>
    <name>SocketText</name>
    <message>
        <source>UDP port %1 on %2 is in use by another program.</source>
        <translation>Le port UDP %1 de %2 est utilisé par un autre programme.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Impossible d’écouter sur %1&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>SoundCardLoop</name>
    <message>
        <source>%1 failed, or was unplugged, during the test.</source>
        <translation>Panne ou débranchement de %1 pendant le test.</translation>
    </message>
    <message>
        <source>This computer was too busy to keep up with the recording. Run the test again.</source>
        <translation>Cet ordinateur était trop occupé pour suivre l’enregistrement. Relancez le test.</translation>
    </message>
</context>
<context>
    <name>SoundDeviceText</name>
    <message>
        <source>This computer has no sound card to play through.</source>
        <translation>Cet ordinateur n’a pas de carte son pour la lecture.</translation>
    </message>
    <message>
        <source>This computer has no sound card to record from.</source>
        <translation>Cet ordinateur n’a pas de carte son pour l’enregistrement.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one sound output. There are: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne pas une sortie audio précise. Sorties disponibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one sound input. There are: %2.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne pas une entrée audio précise. Entrées disponibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot open %1 at %2 Hz. Another program may be using it, or this one may lack permission.</source>
        <translation>Impossible d’ouvrir %1 à %2 Hz. Un autre programme l’utilise peut-être, ou celui-ci n’en a pas la permission.</translation>
    </message>
</context>
<context>
    <name>SoundFileText</name>
    <message>
        <source>%1 is a folder, not a sound file.</source>
        <translation>%1 est un dossier, pas un fichier son.</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Le fichier %1 n’existe pas.</translation>
    </message>
    <message>
        <source>%1 is larger than 500 MB. Cut out the part that holds the test.</source>
        <translation>%1 dépasse 500&#xa0;Mo. Extrayez-en la partie qui contient le test.</translation>
    </message>
    <message>
        <source>Cannot read %1 as a sound file: %2</source>
        <translation>Impossible de lire %1 comme fichier son&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 has a sample rate of %2 Hz, outside 8 to 768 kHz.</source>
        <translation>%1 est échantillonné à %2&#xa0;Hz, hors de la plage de 8 à 768&#xa0;kHz.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 ends %2 s before the stimulus does. Record for longer.</source>
        <translation>%1 se termine %2&#xa0;s avant la fin du stimulus. Enregistrez plus longtemps.</translation>
    </message>
</context>
<context>
    <name>SrtConnection</name>
    <message>
        <source>A caller at %1 was refused: it is not a Signalbox trunk.</source>
        <translation>Un appelant en %1 a été refusé&#xa0;: ce n’est pas un trunk Signalbox.</translation>
    </message>
    <message>
        <source>A caller at %1 was refused: its trunks are of another version.</source>
        <translation>Un appelant en %1 a été refusé&#xa0;: ses trunks sont d’une autre version.</translation>
    </message>
    <message>
        <source>A caller at %1 was refused: this trunk already has a partner.</source>
        <translation>Un appelant en %1 a été refusé&#xa0;: ce trunk a déjà un voisin.</translation>
    </message>
    <message>
        <source>A caller at %1 was refused: its passphrase is not the same as ours.</source>
        <translation>Un appelant en %1 a été refusé&#xa0;: sa phrase secrète diffère de la nôtre.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: its passphrase is not the same as ours.</source>
        <translation>Le voisin refuse le trunk&#xa0;: sa phrase secrète diffère de la nôtre.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: its trunks are of another version.</source>
        <translation>Le voisin refuse le trunk&#xa0;: ses trunks sont d’une autre version.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: that port already has another.</source>
        <translation>Le voisin refuse le trunk&#xa0;: ce port en a déjà un autre.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: its port is closed.</source>
        <translation>Le voisin refuse le trunk&#xa0;: son port est fermé.</translation>
    </message>
    <message>
        <source>The partner does not answer.</source>
        <translation>Le voisin ne répond pas.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk, and may not be a Signalbox unit.</source>
        <translation>Le voisin refuse le trunk, et n’est peut-être pas un appareil Signalbox.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is not known.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est inconnu.</translation>
    </message>
</context>
<context>
    <name>StatusBindingText</name>
    <message>
        <source>The page is not an octet string.</source>
        <translation>La page n’est pas une chaîne d’octets.</translation>
    </message>
    <message>
        <source>The page&apos;s header disagrees with the object that carries it.</source>
        <translation>L’en-tête de la page ne correspond pas à l’objet qui la transporte.</translation>
    </message>
</context>
<context>
    <name>TakeCommand</name>
    <message>
        <source>The destination unit</source>
        <translation>L’appareil de destination</translation>
    </message>
    <message>
        <source>Its block, by id or port name, as BLOCK or BLOCK.INPUT</source>
        <translation>Son bloc, par numéro ou nom de port, sous la forme BLOCK ou BLOCK.INPUT</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>La source</translation>
    </message>
    <message>
        <source>The programme that the call belongs to</source>
        <translation>Le programme auquel appartient l’appel</translation>
    </message>
    <message>
        <source>From 128 up, the window asks before disturbing it</source>
        <translation>À partir de 128, la fenêtre demande confirmation avant de le perturber</translation>
    </message>
    <message>
        <source>Higher is made again sooner after a failure</source>
        <translation>Plus elle est haute, plus tôt l’appel est rétabli après une panne</translation>
    </message>
    <message>
        <source>Make the call again after a failure or restart</source>
        <translation>Rétablir l’appel après une panne ou un redémarrage</translation>
    </message>
    <message>
        <source>Book the call for this time, as in 2030-01-31T18:00</source>
        <translation>Programmer l’appel à cette heure, par exemple 2030-01-31T18:00</translation>
    </message>
    <message>
        <source>End the call at this time</source>
        <translation>Terminer l’appel à cette heure</translation>
    </message>
    <message>
        <source>%1 now takes %2.</source>
        <translation>%1 reçoit maintenant %2.</translation>
    </message>
    <message>
        <source>%1 is booked to take %2.</source>
        <translation>%1 recevra %2 à l’heure programmée.</translation>
    </message>
    <message>
        <source>It will not come back after a trunk fails. For that, add --remembered.</source>
        <translation>L’appel ne reviendra pas après la panne d’un trunk. Pour cela, ajoutez --remembered.</translation>
    </message>
</context>
<context>
    <name>TraceCommand</name>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation>hôte, hôte:port ou [IPv6]:port</translation>
    </message>
    <message>
        <source>An output, an alarm or any other block</source>
        <translation>Une sortie, une alarme ou tout autre bloc</translation>
    </message>
    <message>
        <source>A unit that the crawl cannot find, such as one behind a dead link</source>
        <translation>Un appareil que l’exploration ne trouve pas, par exemple derrière une liaison coupée</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Écoute en cours</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Crête</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>silence</translation>
    </message>
</context>
<context>
    <name>Tracer</name>
    <message>
        <source>Signal reaches %1, peaking at %2.</source>
        <translation>Le signal atteint %1, avec des crêtes à %2.</translation>
    </message>
    <message>
        <source>Nothing on the path stops the signal, but no meter shows that it reaches %1.</source>
        <translation>Rien n’arrête le signal sur le chemin, mais aucun crête-mètre ne montre qu’il atteint %1.</translation>
    </message>
    <message>
        <source>Silent from %1: %2.</source>
        <translation>Silence à partir de %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Silent, and the cause cannot be seen: %1.</source>
        <translation>Silence, sans cause visible&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Cannot tell whether there is signal: %1.</source>
        <translation>Impossible de savoir s’il y a du signal&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation>%1, entrée %2</translation>
    </message>
    <message>
        <source>the path runs in a loop through %1</source>
        <translation>le chemin fait une boucle par %1</translation>
    </message>
    <message>
        <source>%1 is not answering</source>
        <translation>%1 ne répond pas</translation>
    </message>
    <message>
        <source>%1 has no block %2</source>
        <translation>%1 n’a pas de bloc %2</translation>
    </message>
    <message>
        <source>the path is too long to follow beyond %1</source>
        <translation>le chemin est trop long pour être suivi au-delà de %1</translation>
    </message>
    <message>
        <source>nothing comes out of %1, and no setting explains it</source>
        <translation>rien ne sort de %1, et aucun réglage ne l’explique</translation>
    </message>
    <message>
        <source>there is signal at %1 but none at %2, and no setting explains it</source>
        <translation>il y a du signal sur %1 mais pas sur %2, et aucun réglage ne l’explique</translation>
    </message>
    <message>
        <source>%1 is fed from the network, and no call says from where</source>
        <translation>%1 reçoit son signal du réseau, et aucun appel n’en indique l’origine</translation>
    </message>
    <message>
        <source>%1 is not connected to anything</source>
        <translation>rien n’est connecté à %1</translation>
    </message>
    <message>
        <source>Carries the call</source>
        <translation>Achemine l’appel</translation>
    </message>
    <message>
        <source>Not answering</source>
        <translation>Ne répond pas</translation>
    </message>
    <message>
        <source>the call comes from %1, on a unit that has not been found</source>
        <translation>l’appel provient de %1, sur un appareil qui n’a pas été trouvé</translation>
    </message>
    <message>
        <source>the call from %1 failed: %2</source>
        <translation>l’appel depuis %1 a échoué&#xa0;: %2</translation>
    </message>
    <message>
        <source>the call from %1 is booked for later</source>
        <translation>l’appel depuis %1 est programmé pour plus tard</translation>
    </message>
    <message>
        <source>the call from %1 is still connecting</source>
        <translation>l’appel depuis %1 est encore en cours de connexion</translation>
    </message>
    <message>
        <source>the call from %1 is up, but is not wired to %2</source>
        <translation>l’appel depuis %1 est établi, mais n’est pas relié à %2</translation>
    </message>
    <message>
        <source>the call from %1 has been cleared</source>
        <translation>l’appel depuis %1 a été libéré</translation>
    </message>
    <message>
        <source>the call from %1 has been cleared: %2</source>
        <translation>l’appel depuis %1 a été libéré&#xa0;: %2</translation>
    </message>
    <message>
        <source>link down at %1</source>
        <translation>liaison coupée sur %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 vers %2</translation>
    </message>
    <message>
        <source>the unit gives no cause</source>
        <translation>l’appareil n’indique aucune cause</translation>
    </message>
    <message>
        <source>%1 (link down: %2)</source>
        <translation>%1 (liaison coupée&#xa0;: %2)</translation>
    </message>
    <message>
        <source>%1 cannot convert its input to any enabled format</source>
        <translation>%1 ne peut convertir son entrée dans aucun format activé</translation>
    </message>
    <message>
        <source>%1 is a network port, so trace from a block that its calls feed</source>
        <translation>%1 est un port réseau&#xa0;: tracez depuis un bloc que ses appels alimentent</translation>
    </message>
    <message>
        <source>%1 is a kind of block that Signalbox does not know</source>
        <translation>%1 est un type de bloc que Signalbox ne connaît pas</translation>
    </message>
    <message>
        <source>%1 has no metering</source>
        <translation>%1 ne fournit pas de mesure de niveau</translation>
    </message>
    <message>
        <source>no levels are coming from %1</source>
        <translation>aucun niveau ne parvient de %1</translation>
    </message>
    <message>
        <source>nothing at the input %1</source>
        <translation>rien sur l’entrée %1</translation>
    </message>
    <message>
        <source>almost nothing (%1) at the input %2</source>
        <translation>presque rien (%1) sur l’entrée %2</translation>
    </message>
    <message>
        <source>%1, and its phantom power is off</source>
        <translation>%1, et son alimentation fantôme est coupée</translation>
    </message>
    <message>
        <source>%1 is off</source>
        <translation>%1 est sur off</translation>
    </message>
    <message>
        <source>%1 is down at %2</source>
        <translation>%1 n’est qu’à %2</translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation>Entrée %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Also, at %1: %2.</source>
        <translation>De plus, sur %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 has signal on input %2, which is off.</source>
        <translation>%1 a du signal sur l’entrée %2, qui est fermée.</translation>
    </message>
    <message>
        <source>%1 has signal on inputs %2, which are off.</source>
        <translation>%1 a du signal sur les entrées %2, qui sont fermées.</translation>
    </message>
    <message>
        <source>every input of %1 is off</source>
        <translation>toutes les entrées de %1 sont fermées</translation>
    </message>
    <message>
        <source>every path of %1</source>
        <translation>chaque chemin de %1</translation>
    </message>
    <message>
        <source>Every path off</source>
        <translation>Tous les chemins fermés</translation>
    </message>
    <message>
        <source>the main fader of %1</source>
        <translation>le fader général de %1</translation>
    </message>
    <message>
        <source>%1 does not say whether it is playing</source>
        <translation>%1 n’indique pas s’il est en lecture</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>%1 is stopped</source>
        <translation>%1 est à l’arrêt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>En lecture</translation>
    </message>
    <message>
        <source>the clip fader of %1</source>
        <translation>le fader de clip de %1</translation>
    </message>
    <message>
        <source>the threshold of %1 is down at %2</source>
        <translation>le seuil de %1 n’est qu’à %2</translation>
    </message>
    <message>
        <source>the make-up gain of %1</source>
        <translation>le gain de compensation de %1</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>impossible de lire %1</translation>
    </message>
    <message>
        <source>Signal reaches %1, above its threshold.</source>
        <translation>Le signal atteint %1, au-dessus de son seuil.</translation>
    </message>
    <message>
        <source>%1 (barred: %2)</source>
        <translation>%1 (bloqué&#xa0;: %2)</translation>
    </message>
    <message>
        <source>the sound device of %1 is absent</source>
        <translation>le périphérique audio de %1 est absent</translation>
    </message>
</context>
<context>
    <name>Trunk</name>
    <message>
        <source>Listens on %1</source>
        <translation>Écoute sur %1</translation>
    </message>
    <message>
        <source>Calls %1</source>
        <translation>Appelle %1</translation>
    </message>
    <message>
        <source>Nothing comes from the partner any more.</source>
        <translation>Plus rien n’arrive du voisin.</translation>
    </message>
    <message>
        <source>The partner has hung up.</source>
        <translation>Le voisin a raccroché.</translation>
    </message>
</context>
<context>
    <name>TrunkWords</name>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Loss %1, repaired %2</source>
        <translation>Pertes %1, réparés %2</translation>
    </message>
    <message>
        <source>Not repaired %1</source>
        <translation>Non réparés %1</translation>
    </message>
    <message>
        <source>Round trip %1</source>
        <translation>Aller-retour %1</translation>
    </message>
    <message>
        <source>Buffer %1 ms</source>
        <translation>Tampon %1 ms</translation>
    </message>
</context>
<context>
    <name>TypeNames</name>
    <message>
        <source>Listener</source>
        <translation>Observateur</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Superviseur</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Maintenance</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation>Mélangeur</translation>
    </message>
    <message>
        <source>Crosspoint</source>
        <translation>Matrice</translation>
    </message>
    <message>
        <source>Clip player</source>
        <translation>Lecteur de clips</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Limiteur</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Convertisseur</translation>
    </message>
    <message>
        <source>Level alarm</source>
        <translation>Alarme de niveau</translation>
    </message>
    <message>
        <source>Network port</source>
        <translation>Port réseau</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
</context>
<context>
    <name>Unit</name>
    <message>
        <source>%1 has no output %2 on a block %3.</source>
        <translation>%1 n’a pas de sortie %2 sur un bloc %3.</translation>
    </message>
    <message>
        <source>%1 is a fixed-function unit.</source>
        <translation>%1 est un appareil à fonction fixe.</translation>
    </message>
    <message>
        <source>%1 cannot have network ports, since its layout is &quot;none&quot;.</source>
        <translation>%1 ne peut pas avoir de ports réseau, car sa structure est &quot;none&quot;.</translation>
    </message>
    <message>
        <source>%1 has no block id left.</source>
        <translation>%1 n’a plus de numéro de bloc libre.</translation>
    </message>
    <message>
        <source>%1 has no block %2.</source>
        <translation>%1 n’a pas de bloc %2.</translation>
    </message>
    <message>
        <source>%1 / %2: %3</source>
        <translation>%1 / %2&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>UnitAddressText</name>
    <message>
        <source>&quot;%1&quot; is not an address: write host, host:port, [IPv6]:port or flexilink://host.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse&#xa0;: écrivez hôte, hôte:port, [IPv6]:port ou flexilink://hôte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no valid port: it must be from 1 to 65535.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de port valide&#xa0;: il doit aller de 1 à 65535.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an EUI-64: write sixteen hexadecimal digits.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un EUI-64&#xa0;: écrivez seize chiffres hexadécimaux.</translation>
    </message>
</context>
<context>
    <name>UnitSummary</name>
    <message>
        <source>It has not answered since the site was opened.</source>
        <translation>Il n’a pas répondu depuis l’ouverture du site.</translation>
    </message>
    <message>
        <source>It has stopped answering.</source>
        <translation>Il ne répond plus.</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Surcharge</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Cannot convert</source>
        <translation>Conversion impossible</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>En fermeture</translation>
    </message>
    <message>
        <source>Barred</source>
        <translation>Bloqué</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Hors ligne</translation>
    </message>
    <message>
        <source>Unit lost</source>
        <translation>Appareil perdu</translation>
    </message>
    <message>
        <source>No sound device</source>
        <translation>Pas de périphérique audio</translation>
    </message>
</context>
<context>
    <name>UserWords</name>
    <message>
        <source>The protocol must be one of %1.</source>
        <translation>Le protocole doit être choisi parmi %1.</translation>
    </message>
    <message>
        <source>An SNMPv3 user needs a name of 1 to 32 octets.</source>
        <translation>Un utilisateur SNMPv3 nécessite un nom de 1 à 32 octets.</translation>
    </message>
    <message>
        <source>SNMPv3 has no privacy without authentication.</source>
        <translation>SNMPv3 ne permet pas le chiffrement sans authentification.</translation>
    </message>
    <message>
        <source>The authentication password needs at least 8 characters.</source>
        <translation>Le mot de passe d’authentification doit compter au moins 8 caractères.</translation>
    </message>
    <message>
        <source>The privacy password needs at least 8 characters.</source>
        <translation>Le mot de passe de chiffrement doit compter au moins 8 caractères.</translation>
    </message>
</context>
<context>
    <name>UsersText</name>
    <message>
        <source>It may have only these keys, each with text between quotes: %1.</source>
        <translation>Seules ces clés sont permises, chacune avec du texte entre guillemets&#xa0;: %1.</translation>
    </message>
    <message>
        <source>&quot;role&quot; must be listener, operator, supervisor or maintenance.</source>
        <translation>&quot;role&quot; doit valoir listener, operator, supervisor ou maintenance.</translation>
    </message>
    <message>
        <source>A user must be authenticated.</source>
        <translation>Un utilisateur doit être authentifié.</translation>
    </message>
    <message>
        <source>The file must hold a list of users between [ and ].</source>
        <translation>Le fichier doit contenir une liste d’utilisateurs entre [ et ].</translation>
    </message>
    <message>
        <source>Another user has this name too.</source>
        <translation>Un autre utilisateur porte aussi ce nom.</translation>
    </message>
    <message>
        <source>User %1: %2</source>
        <translation>Utilisateur %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 holds passwords, so only its owner may read it. Run chmod 600 on it.</source>
        <translation>%1 contient des mots de passe, et seul son propriétaire doit pouvoir le lire. Appliquez-lui chmod 600.</translation>
    </message>
</context>
<context>
    <name>ValidationText</name>
    <message>
        <source>%1 needs %2 octets, and this has %3.</source>
        <translation>%1 demande %2 octets, et cette valeur en a %3.</translation>
    </message>
    <message>
        <source>%1 can hold %2 octets, and this needs %3.</source>
        <translation>%1 peut contenir %2 octets, et cette valeur en demande %3.</translation>
    </message>
    <message>
        <source>%1 must be a date and time.</source>
        <translation>%1 doit être une date avec heure.</translation>
    </message>
    <message>
        <source>%1 takes another type of value.</source>
        <translation>%1 demande un autre type de valeur.</translation>
    </message>
    <message>
        <source>%1 is not a valid OID.</source>
        <translation>%1 n’est pas un OID valide.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 doit aller de %2 à %3.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Nécessite le rôle %1.</translation>
    </message>
</context>
<context>
    <name>ValueStep</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 de %2</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Câblage</translation>
    </message>
    <message>
        <source>%1 has been changed since. Going ahead replaces that wire.</source>
        <translation>%1 a changé depuis. Continuer remplacera ce fil.</translation>
    </message>
    <message>
        <source>%1 has been changed since, and is now %2. Going ahead makes it %3.</source>
        <translation>%1 a changé depuis et vaut maintenant %2. Continuer fera passer cette valeur à %3.</translation>
    </message>
</context>
<context>
    <name>ValueWords</name>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 V</source>
        <translation>%1 V</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Off</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Non défini</translation>
    </message>
    <message>
        <source>A whole number of hundredths of a decibel is expected, such as -600.</source>
        <translation>Un nombre entier de centièmes de décibel est attendu, comme -600.</translation>
    </message>
    <message>
        <source>A whole number of at most 32 bits is expected.</source>
        <translation>Un entier de 32&#xa0;bits au plus est attendu.</translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation>Un texte entre guillemets droits est attendu.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an OID.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un OID.</translation>
    </message>
</context>
<context>
    <name>WallPorts</name>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Ports on the wall</source>
        <translation>Ports du mur</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>No location</source>
        <translation>Sans lieu</translation>
    </message>
</context>
<context>
    <name>WatchCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>hôte[:port], [IPv6]:port ou flexilink://hôte[/EUI-64]</translation>
    </message>
    <message>
        <source>Levels a second for each port (default: 1)</source>
        <translation>Niveaux par seconde pour chaque port (par défaut&#xa0;: 1)</translation>
    </message>
    <message>
        <source>Stop after this long (default: at Ctrl+C)</source>
        <translation>S’arrêter après cette durée (par défaut&#xa0;: sur Ctrl+C)</translation>
    </message>
    <message>
        <source>Raise an alarm for any output that stays below -50 dBFS this long</source>
        <translation>Déclencher une alarme pour toute sortie qui reste sous -50&#xa0;dBFS pendant cette durée</translation>
    </message>
    <message>
        <source>%1 has restarted.</source>
        <translation>%1 a redémarré.</translation>
    </message>
    <message>
        <source>%1 is back.</source>
        <translation>%1 répond de nouveau.</translation>
    </message>
    <message>
        <source>CLEARED</source>
        <translation>TERMINÉE</translation>
    </message>
    <message>
        <source>NOT KNOWN</source>
        <translation>ÉTAT INCONNU</translation>
    </message>
    <message>
        <source>%1 has stopped answering.</source>
        <translation>%1 ne répond plus.</translation>
    </message>
    <message>
        <source>%1 has no metering: it does not send status pages.</source>
        <translation>%1 ne fournit pas de mesure de niveau&#xa0;: il n’envoie pas de pages d’état.</translation>
    </message>
    <message>
        <source>No levels are coming from %1.</source>
        <translation>Aucun niveau ne parvient de %1.</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>silence</translation>
    </message>
    <message>
        <source>%1 has gone</source>
        <translation>%1 a disparu</translation>
    </message>
</context>
<context>
    <name>WiringText</name>
    <message>
        <source>That block is no longer there.</source>
        <translation>Ce bloc n’existe plus.</translation>
    </message>
    <message>
        <source>That would make a loop.</source>
        <translation>Cela créerait une boucle.</translation>
    </message>
    <message>
        <source>The channels differ: %1 from the output, %2 at the input.</source>
        <translation>Le nombre de canaux diffère&#xa0;: %1 en sortie, %2 en entrée.</translation>
    </message>
</context>
<context>
    <name>signalbox::app::PlantAudio</name>
    <message>
        <source>Block %1 is not an input port of a reference unit.</source>
        <translation>Le bloc %1 n’est pas un port d’entrée d’un appareil de référence.</translation>
    </message>
</context>
<context>
    <name>signalbox::flexilink::Session</name>
    <message>
        <source>The unit could not store this, and will forget it when it restarts.</source>
        <translation>L’appareil n’a pas pu mémoriser cette valeur et l’oubliera au redémarrage.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::Bench</name>
    <message>
        <source>A test is already running.</source>
        <translation>Un test est déjà en cours.</translation>
    </message>
    <message>
        <source>Connecting the path</source>
        <translation>Connexion du chemin</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse en cours</translation>
    </message>
    <message>
        <source>Putting everything back</source>
        <translation>Remise en l’état</translation>
    </message>
    <message>
        <source>Measuring noise</source>
        <translation>Mesure du bruit</translation>
    </message>
    <message>
        <source>Identifying channels</source>
        <translation>Identification des canaux</translation>
    </message>
    <message>
        <source>Playing line-up tone</source>
        <translation>Tonalité d’alignement</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Checking bits</source>
        <translation>Vérification des bits</translation>
    </message>
    <message>
        <source>Checking headroom</source>
        <translation>Vérification de la réserve</translation>
    </message>
    <message>
        <source>The input has %1 channels, and the bench measures up to %2.</source>
        <translation>L’entrée a %1 canaux, et le banc en mesure %2 au plus.</translation>
    </message>
    <message>
        <source>The audio has stopped: the device or the unit delivers no samples.</source>
        <translation>L’audio s’est arrêté&#xa0;: le périphérique ou l’appareil ne fournit aucun échantillon.</translation>
    </message>
    <message>
        <source>The test was cancelled.</source>
        <translation>Le test a été annulé.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::Patcher</name>
    <message>
        <source>The destination has just been given another source.</source>
        <translation>La destination vient de recevoir une autre source.</translation>
    </message>
    <message>
        <source>Another change took its place.</source>
        <translation>Une autre modification l’a remplacée.</translation>
    </message>
    <message>
        <source>Could not connect %1 to %2. %3</source>
        <translation>Impossible de connecter %1 à %2. %3</translation>
    </message>
    <message>
        <source>Somebody gave it another source during the test, which stays.</source>
        <translation>Quelqu’un lui a donné une autre source pendant le test&#xa0;; elle est conservée.</translation>
    </message>
    <message>
        <source>%1 is not as it was. %2</source>
        <translation>%1 n’a pas retrouvé son état initial. %2</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::PortListener</name>
    <message>
        <source>The sound card failed, or was unplugged.</source>
        <translation>La carte son est tombée en panne ou a été débranchée.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::PortLoop</name>
    <message>
        <source>This computer was too busy to keep up with the recording. Run the test again.</source>
        <translation>Cet ordinateur était trop chargé pour suivre l’enregistrement. Relancez le test.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::SignalGenerator</name>
    <message>
        <source>Line-up tone, 1 kHz</source>
        <translation>Alignement, 1&#xa0;kHz</translation>
    </message>
    <message>
        <source>Line-up tone, 997 Hz</source>
        <translation>Alignement, 997&#xa0;Hz</translation>
    </message>
    <message>
        <source>Channel identification</source>
        <translation>Identification des canaux</translation>
    </message>
    <message>
        <source>Log sweep</source>
        <translation>Balayage log.</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Bruit rose</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Pseudo-random sequence</source>
        <translation>Séquence pseudo-aléatoire</translation>
    </message>
</context>
<context>
    <name>signalbox::network::AlarmMonitor</name>
    <message>
        <source>The cable to %1</source>
        <translation>Le câble vers %1</translation>
    </message>
    <message>
        <source>It was up earlier</source>
        <translation>Elle était établie auparavant</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Depuis %1</translation>
    </message>
    <message>
        <source>From %1: %2</source>
        <translation>Depuis %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Annotations</name>
    <message>
        <source>%1 %2</source>
        <extracomment>A kind of block and its number: &quot;Mixer 3&quot;.</extracomment>
        <translation>%1 %2</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Calls</name>
    <message>
        <source>The call would end before it starts.</source>
        <translation>L’appel se terminerait avant de commencer.</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Nécessite le rôle %1.</translation>
    </message>
    <message>
        <source>The destination is not answering.</source>
        <translation>La destination ne répond pas.</translation>
    </message>
    <message>
        <source>%1 shows no network ports or calls.</source>
        <translation>%1 ne présente ni ports réseau ni appels.</translation>
    </message>
    <message>
        <source>A take or a clear is already under way there.</source>
        <translation>Une commutation ou une libération y est déjà en cours.</translation>
    </message>
    <message>
        <source>The call there is locked: it needs the %1 role.</source>
        <translation>L’appel en place est verrouillé&#xa0;: il nécessite le rôle %1.</translation>
    </message>
    <message>
        <source>%1 has no input %2 on block %3.</source>
        <translation>%1 n’a pas d’entrée %2 sur le bloc %3.</translation>
    </message>
    <message>
        <source>%1 has no output on block %2.</source>
        <translation>%1 n’a pas de sortie sur le bloc %2.</translation>
    </message>
    <message>
        <source>No source is chosen.</source>
        <translation>Aucune source n’est choisie.</translation>
    </message>
    <message>
        <source>There is no call to that input.</source>
        <translation>Il n’y a pas d’appel vers cette entrée.</translation>
    </message>
    <message>
        <source>The channels differ: %1 from the source, %2 at the destination.</source>
        <translation>Le nombre de canaux diffère&#xa0;: %1 à la source, %2 à la destination.</translation>
    </message>
    <message>
        <source>The sample rates differ: %1 Hz from the source, %2 Hz at the destination.</source>
        <translation>Les fréquences d’échantillonnage diffèrent&#xa0;: %1&#xa0;Hz à la source, %2&#xa0;Hz à la destination.</translation>
    </message>
    <message>
        <source>An input of %1</source>
        <translation>Une entrée de %1</translation>
    </message>
    <message>
        <source>Only the audio outputs of %1 can be routed.</source>
        <translation>Seules les sorties audio de %1 peuvent être routées.</translation>
    </message>
    <message>
        <source>That output has importance %1: it needs the %2 role.</source>
        <translation>Cette sortie a l’importance %1&#xa0;: elle nécessite le rôle %2.</translation>
    </message>
    <message>
        <source>%1 cannot book a call: take it without a start or an end.</source>
        <translation>%1 ne peut pas programmer d’appel&#xa0;: commutez sans début ni fin.</translation>
    </message>
    <message>
        <source>%1 keeps no service, importance, priority or memory with a call: take it without them.</source>
        <translation>%1 ne conserve ni service, ni importance, ni priorité, ni mémorisation pour un appel&#xa0;: commutez sans ces options.</translation>
    </message>
    <message>
        <source>A call within one unit has to go out to another and back. A wire needs no network.</source>
        <translation>Un appel au sein d’un même appareil doit passer par un autre et revenir. Un fil n’a pas besoin du réseau.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Changes</name>
    <message>
        <source>The unit is not answering.</source>
        <translation>L’appareil ne répond pas.</translation>
    </message>
    <message>
        <source>The unit has restarted, and is being read again.</source>
        <translation>L’appareil a redémarré et est en cours de relecture.</translation>
    </message>
    <message>
        <source>There is nothing to write.</source>
        <translation>Il n’y a rien à écrire.</translation>
    </message>
    <message>
        <source>%1 is not an object that Signalbox knows how to write.</source>
        <translation>%1 n’est pas un objet que Signalbox sait écrire.</translation>
    </message>
    <message>
        <source>The unit does not show which layout of Part 5-1 it has, so nothing is written there.</source>
        <translation>L’appareil ne montre pas quelle structure de la partie 5-1 il utilise&#xa0;: rien n’y est donc écrit.</translation>
    </message>
    <message>
        <source>The unit has no such object.</source>
        <translation>L’appareil n’a pas cet objet.</translation>
    </message>
    <message>
        <source>The unit restarted before this was sent.</source>
        <translation>L’appareil a redémarré avant l’envoi.</translation>
    </message>
    <message>
        <source>The unit holds %1 instead.</source>
        <translation>L’appareil a retenu %1 à la place.</translation>
    </message>
    <message>
        <source>The unit restarted before all of this was sent.</source>
        <translation>L’appareil a redémarré avant la fin de l’envoi.</translation>
    </message>
    <message>
        <source>The unit took the change, but then did not say what it holds.</source>
        <translation>L’appareil a accepté la modification, mais n’a pas indiqué ensuite la valeur retenue.</translation>
    </message>
    <message>
        <source>The unit restarted, so this was not sent again.</source>
        <translation>L’appareil a redémarré&#xa0;: l’envoi n’a donc pas été répété.</translation>
    </message>
    <message>
        <source>The unit did not answer, and may or may not have acted.</source>
        <translation>L’appareil n’a pas répondu&#xa0;: impossible de savoir s’il a agi.</translation>
    </message>
    <message>
        <source>The unit ignores this write. Check the credential for this role.</source>
        <translation>L’appareil ignore cette écriture. Vérifiez les identifiants de ce rôle.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::ConformanceCheck</name>
    <message>
        <source>The unit restarted while it was being checked.</source>
        <translation>L’appareil a redémarré pendant la vérification.</translation>
    </message>
    <message>
        <source>This host answers SNMP, but shows no IEC 62379 objects.</source>
        <translation>Cet hôte répond en SNMP, mais ne présente aucun objet IEC 62379.</translation>
    </message>
    <message>
        <source>Status pages were not asked for.</source>
        <translation>Les pages d’état n’ont pas été demandées.</translation>
    </message>
    <message>
        <source>No status pages came, so none were checked.</source>
        <translation>Aucune page d’état n’a été reçue&#xa0;: aucune n’a donc été vérifiée.</translation>
    </message>
    <message>
        <source>The unit shows no layout of Part 5-1, so network ports and calls were not checked.</source>
        <translation>L’appareil ne présente aucune structure de la partie 5-1&#xa0;: les ports réseau et les appels n’ont donc pas été vérifiés.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Crawler</name>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>it refuses this credential</source>
        <translation>il refuse ces identifiants</translation>
    </message>
    <message>
        <source>unknown host name</source>
        <translation>nom d’hôte inconnu</translation>
    </message>
    <message>
        <source>outside the scope</source>
        <translation>hors du périmètre</translation>
    </message>
    <message>
        <source>known only by its EUI-64</source>
        <translation>connu par son seul EUI-64</translation>
    </message>
    <message>
        <source>not the address of a unit</source>
        <translation>ce n’est pas l’adresse d’un appareil</translation>
    </message>
    <message>
        <source>the crawl was cancelled</source>
        <translation>l’exploration a été annulée</translation>
    </message>
    <message>
        <source>Only part of the unit could be read. %1</source>
        <translation>L’appareil n’a pu être lu qu’en partie. %1</translation>
    </message>
    <message>
        <source>Some of its partners were not followed: a crawl tries at most %1 addresses.</source>
        <translation>Certains de ses voisins n’ont pas été suivis&#xa0;: une exploration essaie au plus %1 adresses.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Drain</name>
    <message>
        <source>%1 has no network ports.</source>
        <translation>%1 n’a pas de ports réseau.</translation>
    </message>
    <message>
        <source>%1 cannot bar a port, and does not say which calls pass through one.</source>
        <translation>%1 ne peut pas bloquer un port, et n’indique pas quels appels le traversent.</translation>
    </message>
    <message>
        <source>Block %1 of %2 is not a network port.</source>
        <translation>Le bloc %1 de %2 n’est pas un port réseau.</translation>
    </message>
    <message>
        <source>The port could not be barred. %1</source>
        <translation>Le port n’a pas pu être bloqué. %1</translation>
    </message>
    <message>
        <source>It no longer feeds its input, so it is left alone.</source>
        <translation>Il n’alimente plus son entrée et est donc laissé tel quel.</translation>
    </message>
    <message>
        <source>Not safe to unplug: the unit&apos;s calls could not be read.</source>
        <translation>Ne débranchez pas&#xa0;: les appels de l’appareil n’ont pas pu être lus.</translation>
    </message>
    <message>
        <source>Safe to unplug: no call is left.</source>
        <translation>Vous pouvez débrancher&#xa0;: il ne reste aucun appel.</translation>
    </message>
    <message>
        <source>Not safe to unplug. Calls that cannot move: %1.</source>
        <translation>Ne débranchez pas. Appels impossibles à déplacer&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Not safe to unplug: calls remain whose destinations are not among the known units.</source>
        <translation>Ne débranchez pas&#xa0;: il reste des appels dont la destination n’est pas un appareil connu.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::HardwareOperation</name>
    <message>
        <source>The unit did not answer.</source>
        <translation>L’appareil n’a pas répondu.</translation>
    </message>
    <message>
        <source>The unit refuses to make a call: it needs an operator&apos;s password, or higher.</source>
        <translation>L’appareil refuse d’établir un appel&#xa0;: il faut un mot de passe d’opérateur ou de niveau supérieur.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The call failed, and the unit gives no cause.</source>
        <translation>L’appel a échoué, et l’appareil n’indique aucune cause.</translation>
    </message>
    <message>
        <source>The unit stopped answering, and may or may not have made the call.</source>
        <translation>L’appareil a cessé de répondre&#xa0;: impossible de savoir s’il a établi l’appel.</translation>
    </message>
    <message>
        <source>The call did not connect in time.</source>
        <translation>L’appel n’a pas été établi à temps.</translation>
    </message>
    <message>
        <source>The unit did not answer, and may or may not have cleared the call.</source>
        <translation>L’appareil n’a pas répondu&#xa0;: impossible de savoir s’il a libéré l’appel.</translation>
    </message>
    <message>
        <source>The call did not clear in time.</source>
        <translation>L’appel n’a pas été libéré à temps.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::StandardOperation</name>
    <message>
        <source>The unit does not take calls, or has no room for another.</source>
        <translation>L’appareil n’accepte pas d’appels, ou n’a plus de place pour un autre.</translation>
    </message>
    <message>
        <source>The unit did not answer the request for a call. Check the credential for this role.</source>
        <translation>L’appareil n’a pas répondu à la demande d’appel. Vérifiez les identifiants de ce rôle.</translation>
    </message>
    <message>
        <source>The unit restarted before the call was made.</source>
        <translation>L’appareil a redémarré avant l’établissement de l’appel.</translation>
    </message>
    <message>
        <source>The unit dropped the call before it connected.</source>
        <translation>L’appareil a abandonné l’appel avant sa connexion.</translation>
    </message>
    <message>
        <source>The unit did not start the call.</source>
        <translation>L’appareil n’a pas lancé l’appel.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The call did not connect in time.</source>
        <translation>L’appel n’a pas été établi à temps.</translation>
    </message>
    <message>
        <source>The call did not clear in time.</source>
        <translation>L’appel n’a pas été libéré à temps.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Terminal</name>
    <message>
        <source>%1 has the same identifier, so calls may reach the wrong one.</source>
        <translation>%1 a le même identificateur&#xa0;: des appels risquent d’aboutir au mauvais appareil.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Unit</name>
    <message>
        <source>After %1 the unit fails, goes round in circles or lists too much, so some values may be missing.</source>
        <translation>Après %1, l’appareil échoue, tourne en rond ou liste trop d’objets&#xa0;: des valeurs peuvent manquer.</translation>
    </message>
    <message>
        <source>This host answers SNMP, but shows no IEC 62379 objects.</source>
        <translation>Cet hôte répond en SNMP, mais ne présente aucun objet IEC 62379.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::UnitAlarms</name>
    <message>
        <source>Its up-time began again</source>
        <translation>Sa durée de marche est repartie de zéro</translation>
    </message>
    <message>
        <source>No answer from %1</source>
        <translation>Pas de réponse de %1</translation>
    </message>
    <message>
        <source>None of the enabled formats can be made from its input</source>
        <translation>Aucun des formats activés ne peut être produit à partir de son entrée</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>Au-dessus de %1</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Sous %1</translation>
    </message>
    <message>
        <source>Channel %1; latched until a supervisor resets it</source>
        <translation>Canal %1&#xa0;; maintenue jusqu’à sa réinitialisation par un superviseur</translation>
    </message>
    <message>
        <source>Channels %1; latched until a supervisor resets it</source>
        <translation>Canaux %1&#xa0;; maintenue jusqu’à sa réinitialisation par un superviseur</translation>
    </message>
    <message>
        <source>%L1 inserted and %L2 dropped lately</source>
        <translation>Insertions récentes&#xa0;: %L1&#xa0;; suppressions&#xa0;: %L2</translation>
    </message>
    <message>
        <source>Peaked at %1</source>
        <translation>Crête à %1</translation>
    </message>
    <message>
        <source>Below %1, by this terminal&apos;s own watch</source>
        <translation>Sous %1, selon la détection de ce terminal</translation>
    </message>
</context>
<context>
    <name>signalbox::site::Journal</name>
    <message>
        <source>%1 New entries last only until this network is closed.</source>
        <translation>%1 Les nouvelles entrées ne seront conservées que jusqu’à la fermeture de ce réseau.</translation>
    </message>
    <message>
        <source>%1 New entries are held until they can be written.</source>
        <translation>%1 Les nouvelles entrées restent en attente jusqu’à ce qu’elles puissent être écrites.</translation>
    </message>
</context>
<context>
    <name>signalbox::site::JournalRecorder</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>%1, channel %2 to %3</source>
        <translation>%1, canal %2 vers %3</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Déclenchée</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Aggravée</translation>
    </message>
    <message>
        <source>Still there</source>
        <translation>Toujours présente</translation>
    </message>
    <message>
        <source>No longer known</source>
        <translation>État désormais inconnu</translation>
    </message>
    <message>
        <source>Cleared after %1</source>
        <translation>Terminée après %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Acquittée</translation>
    </message>
    <message>
        <source>Shelved for %1</source>
        <translation>Suspendue pour %1</translation>
    </message>
    <message>
        <source>Off the shelf</source>
        <translation>Réactivée</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Refusé</translation>
    </message>
    <message>
        <source>Confirmed (undo or redo)</source>
        <translation>Confirmé (annulation ou rétablissement)</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Commutation</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Libération</translation>
    </message>
    <message>
        <source>A unit that is not known</source>
        <translation>Un appareil inconnu</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Programmé</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Appel</translation>
    </message>
</context>
<context>
    <name>signalbox::site::Recall</name>
    <message>
        <source>%1 could not be read, and is left alone.</source>
        <translation>%1 n’a pas pu être lu et est laissé tel quel.</translation>
    </message>
    <message>
        <source>The unit could not be read.</source>
        <translation>L’appareil n’a pas pu être lu.</translation>
    </message>
    <message>
        <source>The unit restarted.</source>
        <translation>L’appareil a redémarré.</translation>
    </message>
    <message>
        <source>Its source is not the preset&apos;s.</source>
        <translation>Sa source n’est pas celle du préréglage.</translation>
    </message>
    <message>
        <source>The switch has nothing to change over to.</source>
        <translation>Le sélecteur n’a aucune source vers laquelle basculer.</translation>
    </message>
    <message>
        <source>That would make a loop.</source>
        <translation>Cela créerait une boucle.</translation>
    </message>
    <message>
        <source>A later change took its place.</source>
        <translation>Une modification ultérieure l’a remplacé.</translation>
    </message>
    <message>
        <source>The unit holds %1 instead.</source>
        <translation>L’appareil a retenu %1 à la place.</translation>
    </message>
</context>
<context>
    <name>signalbox::site::Site</name>
    <message>
        <source>Your changes would not survive a crash. %1</source>
        <translation>Vos modifications ne survivraient pas à un plantage. %1</translation>
    </message>
    <message>
        <source>There is no keychain to keep secrets in, so they will be asked for each time. (%1)</source>
        <translation>Aucun trousseau ne peut conserver les secrets&#xa0;: ils seront donc demandés à chaque fois. (%1)</translation>
    </message>
</context>
<context>
    <name>signalbox::snmp::Session</name>
    <message>
        <source>The credential for this unit has not been entered.</source>
        <translation>Les identifiants de cet appareil n’ont pas été saisis.</translation>
    </message>
    <message>
        <source>The unit has restarted, so this was not written.</source>
        <translation>L’appareil a redémarré&#xa0;: l’écriture n’a donc pas eu lieu.</translation>
    </message>
    <message>
        <source>The request is too big for the unit.</source>
        <translation>La requête est trop grande pour l’appareil.</translation>
    </message>
    <message>
        <source>The unit has no such object, or does not let this credential use it.</source>
        <translation>L’appareil n’a pas cet objet, ou en refuse l’accès avec ces identifiants.</translation>
    </message>
    <message>
        <source>The unit does not take that value.</source>
        <translation>L’appareil n’accepte pas cette valeur.</translation>
    </message>
    <message>
        <source>The unit does not allow this to be changed.</source>
        <translation>L’appareil n’autorise pas cette modification.</translation>
    </message>
    <message>
        <source>The unit needs a higher privilege for this.</source>
        <translation>L’appareil exige pour cela un privilège supérieur.</translation>
    </message>
    <message>
        <source>The unit expects another type of value.</source>
        <translation>L’appareil attend un autre type de valeur.</translation>
    </message>
    <message>
        <source>The value is too long or too short for the unit.</source>
        <translation>La valeur est trop longue ou trop courte pour l’appareil.</translation>
    </message>
    <message>
        <source>The unit has no such object.</source>
        <translation>L’appareil n’a pas cet objet.</translation>
    </message>
    <message>
        <source>The unit cannot take that value in its present state.</source>
        <translation>L’appareil ne peut pas accepter cette valeur dans son état actuel.</translation>
    </message>
    <message>
        <source>The unit has run out of room for this.</source>
        <translation>L’appareil n’a plus de place pour cela.</translation>
    </message>
    <message>
        <source>The unit failed part of the way through, and could not go back.</source>
        <translation>L’appareil a échoué en cours d’opération et n’a pas pu revenir en arrière.</translation>
    </message>
    <message>
        <source>The unit reported a failure without a cause.</source>
        <translation>L’appareil a signalé un échec sans en donner la cause.</translation>
    </message>
    <message>
        <source>The unit did not answer.</source>
        <translation>L’appareil n’a pas répondu.</translation>
    </message>
    <message>
        <source>Too many requests are waiting for this unit.</source>
        <translation>Trop de requêtes sont en attente pour cet appareil.</translation>
    </message>
    <message>
        <source>The request cannot be sent from here.</source>
        <translation>La requête ne peut pas être envoyée d’ici.</translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation>La requête a été annulée.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmBlocksPage</name>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Alarm blocks</source>
        <translation>Blocs d’alarme</translation>
    </message>
    <message>
        <source>Units time these alarms themselves, whether or not a terminal is open.</source>
        <translation>Les appareils temporisent eux-mêmes ces alarmes, qu’un terminal soit ouvert ou non.</translation>
    </message>
    <message>
        <source>No alarm blocks to show. For a port without one, choose Silence watch above.</source>
        <translation>Aucun bloc d’alarme à afficher. Pour un port qui n’en a pas, choisissez «&#xa0;Détection de silence&#xa0;» ci-dessus.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Inchangé</translation>
    </message>
    <message>
        <source>Apply to selected</source>
        <translation>Appliquer à la sélection</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Fill in at least one field. Those left as they are change nothing.</source>
        <translation>Remplissez au moins un champ. Ceux qui restent inchangés ne modifient rien.</translation>
    </message>
    <message>
        <source>This block has no &quot;%1&quot;.</source>
        <translation>Ce bloc n’a pas de réglage «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Envoi en cours</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmPage</name>
    <message>
        <source>Severity</source>
        <translation>Gravité</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Où</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Première</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Dernière</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Acquitter</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Tout acquitter</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>Suspendre</translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation>Réactiver</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>No alarms. Each one that comes stays here until it has cleared and has been acknowledged.
To watch a port that has no alarm block, choose Silence watch above.</source>
        <translation>Aucune alarme. Chaque alarme reste ici jusqu’à ce qu’elle soit terminée et acquittée.
Pour surveiller un port sans bloc d’alarme, choisissez «&#xa0;Détection de silence&#xa0;» ci-dessus.</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Pendant %1</translation>
    </message>
    <message>
        <source>Say that you have seen the selected alarms (A)</source>
        <translation>Indiquer que vous avez vu les alarmes sélectionnées (A)</translation>
    </message>
    <message>
        <source>Keep the selected alarms quiet for a time</source>
        <translation>Faire taire un temps les alarmes sélectionnées</translation>
    </message>
    <message>
        <source>Follow the signal upstream, to where it stops (T)</source>
        <translation>Remonter le signal jusqu’au point où il s’arrête (T)</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Desktop notification</source>
        <translation>Notification de bureau</translation>
    </message>
    <message>
        <source>This computer has no sound output, so alarms will use the system&apos;s beep.</source>
        <translation>Cet ordinateur n’a pas de sortie audio&#xa0;: les alarmes utiliseront le bip du système.</translation>
    </message>
    <message>
        <source>Alarms will show like this</source>
        <translation>Les alarmes s’afficheront ainsi</translation>
    </message>
    <message>
        <source>This desktop shows no notifications, so alarms will only flag the window.</source>
        <translation>Ce bureau n’affiche pas de notifications&#xa0;: les alarmes ne feront que signaler la fenêtre.</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Active</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>État inconnu</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Terminée</translation>
    </message>
    <message>
        <source>%1, shelved for %2</source>
        <translation>%1, suspendue pour %2</translation>
    </message>
    <message>
        <source>Active %1</source>
        <translation>Active depuis %1</translation>
    </message>
    <message>
        <source>%1, acknowledged</source>
        <translation>%1, acquittée</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmSummary</name>
    <message>
        <source>Show the alarms</source>
        <translation>Afficher les alarmes</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>Y aller</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarms</source>
        <translation>
            <numerusform>%Ln alarme</numerusform>
            <numerusform>%Ln alarmes</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new</source>
        <translation>
            <numerusform>%Ln nouvelle</numerusform>
            <numerusform>%Ln nouvelles</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln shelved</source>
        <translation>
            <numerusform>%Ln suspendue</numerusform>
            <numerusform>%Ln suspendues</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmsView</name>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Alarm blocks</source>
        <translation>Blocs d’alarme</translation>
    </message>
    <message>
        <source>Silence watch</source>
        <translation>Détection de silence</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Alarm pages</source>
        <translation>Pages des alarmes</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Announcement</name>
    <message>
        <source>%1 (last known)</source>
        <translation>%1 (dernière valeur connue)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Annunciator</name>
    <message>
        <source>Click to see the alarms in Signalbox.</source>
        <translation>Cliquez pour voir les alarmes dans Signalbox.</translation>
    </message>
    <message numerus="yes">
        <source>%1 (and %Ln more)</source>
        <translation>
            <numerusform>%1 (et %Ln autre)</numerusform>
            <numerusform>%1 (et %Ln autres)</numerusform>
        </translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>Alarme&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Binding</name>
    <message>
        <source>The unit is not answering.</source>
        <translation>L’appareil ne répond pas.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BlockPalette</name>
    <message>
        <source>Channels of a new block</source>
        <translation>Canaux d’un nouveau bloc</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stéréo</translation>
    </message>
    <message>
        <source>Add block: %1</source>
        <translation>Ajouter un bloc&#xa0;: %1</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Remove the selected block (Shift+Delete)</source>
        <translation>Supprimer le bloc sélectionné (Maj+Suppr)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n canal</numerusform>
            <numerusform>%n canaux</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BoundEntry</name>
    <message>
        <source>Not set</source>
        <translation>Non défini</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not sent. Press Enter to send what you type.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été envoyé. Appuyez sur Entrée pour envoyer votre saisie.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BoundToggle</name>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallList</name>
    <message>
        <source>Calls</source>
        <translation>Appels</translation>
    </message>
    <message>
        <source>Show on map</source>
        <translation>Voir sur la carte</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Clear call</source>
        <translation>Libérer l’appel</translation>
    </message>
    <message>
        <source>Filter calls</source>
        <translation>Filtrer les appels</translation>
    </message>
    <message>
        <source>Calls: %1</source>
        <translation>Appels&#xa0;: %1</translation>
    </message>
    <message>
        <source>Calls: %1, with %2 hidden</source>
        <translation>Appels&#xa0;: %1&#xa0;; masqués&#xa0;: %2</translation>
    </message>
    <message>
        <source>No call matches the filter.</source>
        <translation>Aucun appel ne correspond au filtre.</translation>
    </message>
    <message>
        <source>There are no calls. Take a source to a destination to make one.</source>
        <translation>Il n’y a aucun appel. Commutez une source vers une destination pour en établir un.</translation>
    </message>
    <message>
        <source>Select a call first.</source>
        <translation>Sélectionnez d’abord un appel.</translation>
    </message>
    <message>
        <source>Edit call</source>
        <translation>Modifier l’appel</translation>
    </message>
    <message>
        <source>Enter sends each value.</source>
        <translation>La touche Entrée envoie chaque valeur.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallOptionsForm</name>
    <message>
        <source>As before</source>
        <translation>Comme avant</translation>
    </message>
    <message>
        <source>1 to 255. From %1 up, people are asked before they disturb the call.</source>
        <translation>De 1 à 255. À partir de %1, une confirmation est demandée avant de perturber l’appel.</translation>
    </message>
    <message>
        <source>1 to 255. After a failure, calls of higher priority reconnect sooner.</source>
        <translation>De 1 à 255. Après une panne, les appels de priorité plus haute sont rétablis plus tôt.</translation>
    </message>
    <message>
        <source>Start at</source>
        <translation>Début à</translation>
    </message>
    <message>
        <source>End at</source>
        <translation>Fin à</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>The destination makes the call again after a link failure or a restart.</source>
        <translation>La destination rétablit l’appel après une coupure de liaison ou un redémarrage.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importance</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorité</translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation>Mémorisé</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallTable</name>
    <message>
        <source>from %1</source>
        <translation>début&#xa0;: %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>fin&#xa0;: %1</translation>
    </message>
    <message>
        <source>important (%1)</source>
        <translation>important (%1)</translation>
    </message>
    <message>
        <source>importance %1</source>
        <translation>importance %1</translation>
    </message>
    <message>
        <source>remembered</source>
        <translation>mémorisé</translation>
    </message>
    <message>
        <source>priority %1</source>
        <translation>priorité %1</translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation>%1, verrouillé</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Service</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CanvasView</name>
    <message>
        <source>The name of the picture must end in .svg or .png.</source>
        <translation>Le nom de l’image doit se terminer par .svg ou .png.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CardCanvas</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ChartView</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>de %1 à %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ClipPlayerPanel</name>
    <message>
        <source>Sequences</source>
        <translation>Séquences</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Stop at end</source>
        <translation>Stop à la fin</translation>
    </message>
    <message>
        <source>Previous track</source>
        <translation>Piste précédente</translation>
    </message>
    <message>
        <source>Next track</source>
        <translation>Piste suivante</translation>
    </message>
    <message>
        <source>On start</source>
        <translation>Au départ</translation>
    </message>
    <message>
        <source>On stop</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation>Durée du fondu</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Général</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Faders</source>
        <translation>Faders</translation>
    </message>
    <message>
        <source>Name of sequence %1</source>
        <translation>Nom de la séquence %1</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Select sequence %1</source>
        <translation>Choisir la séquence %1</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Choisie</translation>
    </message>
    <message>
        <source>track %1</source>
        <translation>piste %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Waiting for the unit</source>
        <translation>En attente de l’appareil</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>État inconnu</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>À l’arrêt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>En lecture</translation>
    </message>
    <message>
        <source>Playing to the end of the track</source>
        <translation>Lecture jusqu’à la fin de la piste</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ConformanceDialog</name>
    <message>
        <source>Findings</source>
        <translation>Constats</translation>
    </message>
    <message>
        <source>Conformance of %1</source>
        <translation>Conformité de %1</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Constat</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Sujet</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Article</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Détail</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Revérifier</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Enregistrer le rapport…</translation>
    </message>
    <message>
        <source>Reading the unit and listening to its pages. Nothing is changed.</source>
        <translation>Lecture de l’appareil et écoute de ses pages. Rien n’est modifié.</translation>
    </message>
    <message>
        <source>Nothing was found that departs from the standards.</source>
        <translation>Aucun écart par rapport aux normes n’a été constaté.</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Fichiers JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ConverterPanel</name>
    <message>
        <source>Input format</source>
        <translation>Format d’entrée</translation>
    </message>
    <message>
        <source>May convert to</source>
        <translation>Peut convertir en</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Sans source</translation>
    </message>
    <message>
        <source>It cannot make any of the formats that are switched on, so its output is invalid. Switch on a format that it can make.</source>
        <translation>Il ne peut produire aucun des formats activés&#xa0;: sa sortie est donc invalide. Activez un format qu’il peut produire.</translation>
    </message>
    <message>
        <source>Not converting: audio leaves in the format in which it arrives.</source>
        <translation>Pas de conversion&#xa0;: l’audio ressort dans son format d’arrivée.</translation>
    </message>
    <message>
        <source>No conversion error.</source>
        <translation>Aucune erreur de conversion.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CredentialEditor</name>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Community (SNMP v1, v2c)</source>
        <translation>Communauté (SNMP v1, v2c)</translation>
    </message>
    <message>
        <source>User (SNMPv3)</source>
        <translation>Utilisateur (SNMPv3)</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Communauté</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Nom d’utilisateur</translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation>Authentification</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Authentication password</source>
        <translation>Mot de passe d’authentification</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Chiffrement</translation>
    </message>
    <message>
        <source>Privacy password</source>
        <translation>Mot de passe de chiffrement</translation>
    </message>
    <message>
        <source>Flexilink password</source>
        <translation>Mot de passe Flexilink</translation>
    </message>
    <message>
        <source>Only for Flexilink hardware</source>
        <translation>Pour le matériel Flexilink seulement</translation>
    </message>
    <message>
        <source>The same as the site</source>
        <translation>Les mêmes que le site</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CredentialsDialog</name>
    <message>
        <source>Addresses</source>
        <translation>Adresses</translation>
    </message>
    <message>
        <source>host or host:port of any one unit</source>
        <translation>hôte ou hôte:port d’un des appareils</translation>
    </message>
    <message>
        <source>Credentials for</source>
        <translation>Identifiants pour</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rôles</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>Tout le site</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>As the site</source>
        <translation>Comme le site</translation>
    </message>
    <message>
        <source>Secret not entered</source>
        <translation>Secret non saisi</translation>
    </message>
    <message>
        <source>User %1</source>
        <translation>Utilisateur %1</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Communauté</translation>
    </message>
    <message>
        <source>%1: has its own</source>
        <translation>%1&#xa0;: a les siens</translation>
    </message>
    <message>
        <source>Enter the community, or the passwords, of the %1 role.</source>
        <translation>Saisissez la communauté, ou les mots de passe, du rôle %1.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointGrid</name>
    <message>
        <source>Crosspoint paths</source>
        <translation>Chemins de la matrice</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointModel</name>
    <message>
        <source>Input %1 to output %2: %3, %4</source>
        <translation>Entrée %1 vers sortie %2&#xa0;: %3, %4</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>The staged values differ from those on air.</source>
        <translation>Les valeurs préparées diffèrent de celles à l’antenne.</translation>
    </message>
    <message>
        <source>L</source>
        <translation>G</translation>
    </message>
    <message>
        <source>R</source>
        <translation>D</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Ent. %1</translation>
    </message>
    <message>
        <source>Out %1</source>
        <translation>Sor. %1</translation>
    </message>
    <message>
        <source>Not confirmed yet.</source>
        <translation>Pas encore confirmé.</translation>
    </message>
    <message>
        <source>Staged, not on air.</source>
        <translation>Préparé, pas à l’antenne.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointPanel</name>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>On air</source>
        <translation>À l’antenne</translation>
    </message>
    <message>
        <source>Staged</source>
        <translation>Préparation</translation>
    </message>
    <message>
        <source>Values shown</source>
        <translation>Valeurs affichées</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Quantity to edit</source>
        <translation>Grandeur à modifier</translation>
    </message>
    <message>
        <source>Select cells, type a value and press Enter.</source>
        <translation>Choisissez des cases, tapez une valeur, puis Entrée.</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stéréo</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Permuter</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation>Copier depuis</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Préréglages</translation>
    </message>
    <message>
        <source>Put on air</source>
        <translation>Mettre à l’antenne</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Staged changes</source>
        <translation>Modifications préparées</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>One to one</source>
        <translation>Un pour un</translation>
    </message>
    <message>
        <source>Paths that differ from what is on air: %1</source>
        <translation>Chemins qui diffèrent de l’antenne&#xa0;: %1</translation>
    </message>
    <message>
        <source>None. Edit under Staged to change several paths at once.</source>
        <translation>Aucune. Passez en «&#xa0;Préparation&#xa0;» pour modifier plusieurs chemins à la fois.</translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation>%1 (%2 × %3)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramCanvas</name>
    <message>
        <source>Block diagram</source>
        <translation>Synoptique</translation>
    </message>
    <message>
        <source>Delete disconnects a wire. Click one first, or press Space to step through this block&apos;s.</source>
        <translation>Suppr déconnecte un fil. Cliquez d’abord sur un fil, ou appuyez sur Espace pour parcourir ceux de ce bloc.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramEditor</name>
    <message>
        <source>No unit is selected.</source>
        <translation>Aucun appareil n’est sélectionné.</translation>
    </message>
    <message>
        <source>Calls make and remove this wire. Use the Routing view.</source>
        <translation>Ce fil est créé et supprimé par les appels. Utilisez la vue Routage.</translation>
    </message>
    <message>
        <source>A call feeds this input. Clear it in the Routing view first.</source>
        <translation>Un appel alimente cette entrée. Libérez-le d’abord dans la vue Routage.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Nom de %1</translation>
    </message>
    <message>
        <source>Only reference units can gain or lose blocks.</source>
        <translation>Seuls les appareils de référence peuvent gagner ou perdre des blocs.</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>Supprimer %1&#xa0;?</translation>
    </message>
    <message>
        <source>Its settings and wires go with it, and this cannot be undone.</source>
        <translation>Ses réglages et ses fils seront aussi supprimés, sans annulation possible.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>non connectée</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Remove block…</source>
        <translation>Supprimer le bloc…</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramView</name>
    <message>
        <source>Trace</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Follow the selected block&apos;s signal upstream (Ctrl+T)</source>
        <translation>Remonter le signal du bloc sélectionné (Ctrl+T)</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Ranger</translation>
    </message>
    <message>
        <source>Lay the blocks out afresh</source>
        <translation>Refaire la disposition des blocs</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Show everything (Ctrl+0)</source>
        <translation>Tout afficher (Ctrl+0)</translation>
    </message>
    <message>
        <source>Move in %1</source>
        <translation>Déplacement dans %1</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Synoptique</translation>
    </message>
    <message>
        <source>Choose a unit in the list, or double-click one on the map.</source>
        <translation>Choisissez un appareil dans la liste, ou double-cliquez dessus sur la carte.</translation>
    </message>
    <message>
        <source>Offline. This is what it last reported.</source>
        <translation>Hors ligne. Voici son dernier état connu.</translation>
    </message>
    <message>
        <source>Unit lost. This is what it last reported.</source>
        <translation>Appareil perdu. Voici son dernier état connu.</translation>
    </message>
    <message>
        <source>This unit has no blocks. Add one from the palette below.</source>
        <translation>Cet appareil n’a aucun bloc. Ajoutez-en un depuis la palette ci-dessous.</translation>
    </message>
    <message>
        <source>This unit reports no blocks. Its objects are listed on the right.</source>
        <translation>Cet appareil ne signale aucun bloc. Ses objets sont listés à droite.</translation>
    </message>
    <message>
        <source>Arrangement of %1</source>
        <translation>Rangement de %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DifferenceTable</name>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Réglage</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Préréglage</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Remarque</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DrainBox</name>
    <message>
        <source>Drain unit…</source>
        <translation>Délester l’appareil…</translation>
    </message>
    <message>
        <source>Drain port…</source>
        <translation>Délester le port…</translation>
    </message>
    <message>
        <source>Return to service</source>
        <translation>Remettre en service</translation>
    </message>
    <message>
        <source>Draining bars new calls and moves each present one to another route, without a break.</source>
        <translation>Le délestage bloque les nouveaux appels et déplace chaque appel en cours vers une autre route, sans coupure.</translation>
    </message>
    <message>
        <source>Drain every network port of %1?</source>
        <translation>Délester tous les ports réseau de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Drain %1 on %2?</source>
        <translation>Délester %1 sur %2&#xa0;?</translation>
    </message>
    <message>
        <source>Calls to move: %1. A call that has no other route stays where it is. No new call can come this way until you return it to service.</source>
        <translation>Appels à déplacer&#xa0;: %1. Un appel sans autre route reste en place. Aucun nouvel appel ne passera par ici avant la remise en service.</translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>Délester</translation>
    </message>
    <message>
        <source>Cannot move %1. %2</source>
        <translation>Impossible de déplacer %1. %2</translation>
    </message>
    <message>
        <source>Moved %1</source>
        <translation>Déplacé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Moving %1</source>
        <translation>Déplacement de %1</translation>
    </message>
    <message>
        <source>Draining. Do not unplug yet.</source>
        <translation>Délestage en cours. Ne débranchez pas encore.</translation>
    </message>
    <message>
        <source>No longer barred: calls may have come back since the drain.</source>
        <translation>N’est plus bloqué&#xa0;: des appels ont pu revenir depuis le délestage.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::EndpointPicker</name>
    <message>
        <source>Unit lost</source>
        <translation>Appareil perdu</translation>
    </message>
    <message>
        <source>On now</source>
        <translation>En cours</translation>
    </message>
    <message>
        <source>Formats differ</source>
        <translation>Formats différents</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Destination</translation>
    </message>
    <message>
        <source>Fed by</source>
        <translation>Alimenté par</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Sources</translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation>Destinations</translation>
    </message>
    <message>
        <source>Nothing to list. Clear the filter, or connect to units that take calls.</source>
        <translation>Rien à lister. Effacez le filtre, ou connectez-vous à des appareils qui acceptent les appels.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Fader</name>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Level in dB</source>
        <translation>Niveau en dB</translation>
    </message>
    <message>
        <source>%1, pending</source>
        <translation>%1, en attente</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Field</name>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 j %2 h</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 h %2 min</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 min %2 s</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Finder</name>
    <message>
        <source>Search results</source>
        <translation>Résultats de la recherche</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>Try fewer words</source>
        <translation>Essayez avec moins de mots</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ForeignPanel</name>
    <message>
        <source>The standard does not define this type of block. It can be wired like any other, and the Objects tab shows what the unit reports.</source>
        <translation>La norme ne définit pas ce type de bloc. Il se câble comme les autres, et l’onglet Objets montre ce que l’appareil signale.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Formats allowed</source>
        <translation>Formats autorisés</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Sans source</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::History</name>
    <message>
        <source>Undo anyway?</source>
        <translation>Annuler quand même&#xa0;?</translation>
    </message>
    <message>
        <source>Redo anyway?</source>
        <translation>Rétablir quand même&#xa0;?</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler la modification</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir la modification</translation>
    </message>
    <message>
        <source>Another change was made meanwhile.</source>
        <translation>Une autre modification a eu lieu entre-temps.</translation>
    </message>
    <message>
        <source>Not undone: %1. %2</source>
        <translation>Non annulé&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>Not redone: %1. %2</source>
        <translation>Non rétabli&#xa0;: %1. %2</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Rétabli&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::HistoryPane</name>
    <message>
        <source>Span of the history</source>
        <translation>Durée de l’historique</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Dernière minute</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>10 dernières minutes</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Dernière heure</translation>
    </message>
    <message>
        <source>Level history</source>
        <translation>Historique du niveau</translation>
    </message>
    <message>
        <source>Peak level of %1</source>
        <translation>Niveau crête de %1</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>Highest peak in this span: %1</source>
        <translation>Crête maximale sur cette durée&#xa0;: %1</translation>
    </message>
    <message>
        <source>No levels in this span</source>
        <translation>Aucun niveau sur cette durée</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>Inspecteur</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objets</translation>
    </message>
    <message>
        <source>Inspector page</source>
        <translation>Page de l’inspecteur</translation>
    </message>
    <message>
        <source>%1 %2 on %3</source>
        <translation>%1 %2 sur %3</translation>
    </message>
    <message>
        <source>Offline. These are the last values that it gave.</source>
        <translation>Hors ligne. Voici ses dernières valeurs connues.</translation>
    </message>
    <message>
        <source>Unit lost. These are the last values that it gave.</source>
        <translation>Appareil perdu. Voici ses dernières valeurs connues.</translation>
    </message>
    <message>
        <source>The unit no longer has this block.</source>
        <translation>L’appareil n’a plus ce bloc.</translation>
    </message>
    <message>
        <source>Select a unit or a block to see its controls.</source>
        <translation>Sélectionnez un appareil ou un bloc pour voir ses commandes.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::JournalPage</name>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Avant</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Après</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Search the journal</source>
        <translation>Rechercher dans le journal</translation>
    </message>
    <message>
        <source>Kind of entry</source>
        <translation>Type d’entrée</translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation>Tous les types</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Toutes les dates</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Dernière heure</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Dernières 24 heures</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>7 derniers jours</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>Export the journal</source>
        <translation>Exporter le journal</translation>
    </message>
    <message>
        <source>journal</source>
        <translation>journal</translation>
    </message>
    <message>
        <source>No entry matches. Try fewer words, or a longer time.</source>
        <translation>Aucune entrée ne correspond. Essayez avec moins de mots, ou sur une période plus longue.</translation>
    </message>
    <message>
        <source>Nothing yet. Alarms and changes are listed here as they happen.</source>
        <translation>Rien pour l’instant. Les alarmes et les modifications s’inscrivent ici au fur et à mesure.</translation>
    </message>
    <message>
        <source>The newest %L1 are shown; an export has them all.</source>
        <translation>Les %L1 plus récentes sont affichées&#xa0;; un export les contient toutes.</translation>
    </message>
    <message>
        <source>Entries shown: %L1.</source>
        <translation>Entrées affichées&#xa0;: %L1.</translation>
    </message>
    <message>
        <source>This journal is not saved: it ends when the network is closed.</source>
        <translation>Ce journal n’est pas enregistré&#xa0;: il disparaît à la fermeture du réseau.</translation>
    </message>
    <message>
        <source>Kept for %1 days, up to %L2 entries, in %3</source>
        <translation>Conservé %1 jours, jusqu’à %L2 entrées, dans %3</translation>
    </message>
    <message>
        <source>Entries exported to %1: %2</source>
        <translation>Entrées exportées vers %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::KeyGuide</name>
    <message>
        <source>Keys and gestures</source>
        <translation>Touches et gestes</translation>
    </message>
    <message>
        <source>Map and diagram</source>
        <translation>Carte et synoptique</translation>
    </message>
    <message>
        <source>Ctrl+wheel, Ctrl+0</source>
        <translation>Ctrl+molette, Ctrl+0</translation>
    </message>
    <message>
        <source>Zoom; fit</source>
        <translation>Zoomer&#xa0;; ajuster</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Faire défiler</translation>
    </message>
    <message>
        <source>Arrows, Shift+arrows</source>
        <translation>Flèches, Maj+flèches</translation>
    </message>
    <message>
        <source>Select the next card; move it</source>
        <translation>Sélectionner la vignette suivante&#xa0;; la déplacer</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Step through the card&apos;s wires or cables</source>
        <translation>Parcourir les fils ou les câbles de la vignette</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Open a unit; choose a block&apos;s sources</source>
        <translation>Ouvrir un appareil&#xa0;; choisir les sources d’un bloc</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Drag from pin to pin</source>
        <translation>Glisser de broche à broche</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Suppr</translation>
    </message>
    <message>
        <source>Disconnect the selected wire</source>
        <translation>Déconnecter le fil sélectionné</translation>
    </message>
    <message>
        <source>Shift+Delete</source>
        <translation>Maj+Suppr</translation>
    </message>
    <message>
        <source>Remove a reference unit&apos;s block or cable</source>
        <translation>Supprimer un bloc ou un câble d’un appareil de référence</translation>
    </message>
    <message>
        <source>Click a meter</source>
        <translation>Clic sur un crête-mètre</translation>
    </message>
    <message>
        <source>Put out its overload lamp</source>
        <translation>Éteindre son voyant de surcharge</translation>
    </message>
    <message>
        <source>Faders</source>
        <translation>Faders</translation>
    </message>
    <message>
        <source>Shift+drag, arrows</source>
        <translation>Maj+glisser, flèches</translation>
    </message>
    <message>
        <source>Move finely; step</source>
        <translation>Régler finement&#xa0;; pas à pas</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Double-clic</translation>
    </message>
    <message>
        <source>Unity</source>
        <translation>Gain unitaire</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routage</translation>
    </message>
    <message>
        <source>Click, Enter, Esc</source>
        <translation>Clic, Entrée, Échap</translation>
    </message>
    <message>
        <source>Arm; take all that is armed; disarm</source>
        <translation>Armer&#xa0;; commuter tout ce qui est armé&#xa0;; désarmer</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>A, T, Enter</source>
        <translation>A, T, Entrée</translation>
    </message>
    <message>
        <source>Acknowledge; trace; go to the block</source>
        <translation>Acquitter&#xa0;; tracer&#xa0;; aller au bloc</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Trace the selected block, in any view</source>
        <translation>Tracer le bloc sélectionné, dans toutes les vues</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>Partout</translation>
    </message>
    <message>
        <source>F6, Shift+F6</source>
        <translation>F6, Maj+F6</translation>
    </message>
    <message>
        <source>Go to the next pane; to the one before</source>
        <translation>Aller au volet suivant&#xa0;; au précédent</translation>
    </message>
    <message>
        <source>Shift+F10</source>
        <translation>Maj+F10</translation>
    </message>
    <message>
        <source>Open the context menu</source>
        <translation>Ouvrir le menu contextuel</translation>
    </message>
    <message>
        <source>Alt+Shift+arrows</source>
        <translation>Alt+Maj+flèches</translation>
    </message>
    <message>
        <source>Move the nearest divider</source>
        <translation>Déplacer le séparateur le plus proche</translation>
    </message>
    <message>
        <source>Middle-drag, wheel, Ctrl+arrows</source>
        <translation>Glisser au bouton central, molette, Ctrl+flèches</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Comme le système</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (traduit par un modèle)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>The language changes when Signalbox is next started.</source>
        <translation>La langue changera au prochain démarrage de Signalbox.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LevelAlarmPanel</name>
    <message>
        <source>Time towards failure</source>
        <translation>Progression vers le défaut</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>No port carries this signal, so it has no meter.</source>
        <translation>Aucun port ne porte ce signal&#xa0;: il n’a donc pas de crête-mètre.</translation>
    </message>
    <message>
        <source>Silence is every channel staying below %1 dBFS.</source>
        <translation>Il y a silence quand tous les canaux restent sous %1&#xa0;dBFS.</translation>
    </message>
    <message>
        <source>Overload is any channel staying above %1 dBFS.</source>
        <translation>Il y a surcharge quand un canal reste au-dessus de %1&#xa0;dBFS.</translation>
    </message>
    <message>
        <source>It warns after %1 and fails after %2.</source>
        <translation>Alerte après %1, défaut après %2.</translation>
    </message>
    <message>
        <source>It fails after %1.</source>
        <translation>Défaut après %1.</translation>
    </message>
    <message>
        <source>Past the threshold for %1</source>
        <translation>Seuil franchi depuis %1</translation>
    </message>
    <message>
        <source>Silent for %1</source>
        <translation>Silence depuis %1</translation>
    </message>
    <message>
        <source>Overloaded for %1</source>
        <translation>Surcharge depuis %1</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>État inconnu</translation>
    </message>
    <message>
        <source>Failure: %1</source>
        <translation>Défaut&#xa0;: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Alerte&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not armed: it raises no alarm</source>
        <translation>Non armé&#xa0;: ne déclenche aucune alarme</translation>
    </message>
    <message>
        <source>OK: no overload</source>
        <translation>OK&#xa0;: pas de surcharge</translation>
    </message>
    <message>
        <source>OK: no silence</source>
        <translation>OK&#xa0;: pas de silence</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LimiterPanel</name>
    <message>
        <source>Transfer curve</source>
        <translation>Courbe de transfert</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>In (dBFS)</source>
        <translation>Entrée (dBFS)</translation>
    </message>
    <message>
        <source>Out (dBFS)</source>
        <translation>Sortie (dBFS)</translation>
    </message>
    <message>
        <source>The threshold is unknown, so there is no curve.</source>
        <translation>Le seuil est inconnu&#xa0;: il n’y a donc pas de courbe.</translation>
    </message>
    <message>
        <source>Peaks are held to +%1 dBFS, which is above full scale.</source>
        <translation>Les crêtes sont limitées à +%1&#xa0;dBFS, soit au-dessus de la pleine échelle.</translation>
    </message>
    <message>
        <source>Peaks are held to %1 dBFS.</source>
        <translation>Les crêtes sont limitées à %1&#xa0;dBFS.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LimitsDialog</name>
    <message>
        <source>Every sample must come back bit for bit</source>
        <translation>Tous les échantillons doivent revenir au bit près</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>A limit without a tick is not checked.</source>
        <translation>Une limite non cochée n’est pas vérifiée.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LoopbackView</name>
    <message>
        <source>Write the stimulus…</source>
        <translation>Écrire le stimulus…</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Personnalisées</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Edit the limits</source>
        <translation>Modifier les limites</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Chemin</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Write the stimulus</source>
        <translation>Écrire le stimulus</translation>
    </message>
    <message>
        <source>stimulus.wav</source>
        <translation>stimulus.wav</translation>
    </message>
    <message>
        <source>WAV files (*.wav)</source>
        <translation>Fichiers WAV (*.wav)</translation>
    </message>
    <message>
        <source>Analyse a recording</source>
        <translation>Analyser un enregistrement</translation>
    </message>
    <message>
        <source>Sound files (*.wav *.flac *.aif *.aiff *.w64 *.caf);;All files (*)</source>
        <translation>Fichiers son (*.wav *.flac *.aif *.aiff *.w64 *.caf);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>Fichier écrit&#xa0;: %1</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Analyse en cours</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Analyse a recording…</source>
        <translation>Analyser un fichier…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lancer</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MainWindow</name>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>Ouverture de %1…</translation>
    </message>
    <message>
        <source>%1 – Signalbox</source>
        <translation>%1 – Signalbox</translation>
    </message>
    <message>
        <source>Discard what you have built?</source>
        <translation>Abandonner ce que vous avez construit&#xa0;?</translation>
    </message>
    <message>
        <source>Blocks, units or cables have been added or removed. To keep them, cancel, and save the network from the File menu.</source>
        <translation>Des blocs, des appareils ou des câbles ont été ajoutés ou supprimés. Pour conserver ces modifications, annulez, puis enregistrez le réseau depuis le menu Fichier.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Open a site or a network file</source>
        <translation>Ouvrir un site ou un fichier de réseau</translation>
    </message>
    <message>
        <source>Save as a network file</source>
        <translation>Enregistrer comme fichier de réseau</translation>
    </message>
    <message>
        <source>network</source>
        <translation>réseau</translation>
    </message>
    <message>
        <source>Network files (*.json)</source>
        <translation>Fichiers de réseau (*.json)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation>Exporter une image</translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation>Dessins SVG (*.svg)</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exporté&#xa0;: %1</translation>
    </message>
    <message>
        <source>New site</source>
        <translation>Nouveau site</translation>
    </message>
    <message>
        <source>Name any one unit, and the rest are found from it. The listener&apos;s credential is enough to begin with; the others can follow. Secrets never go into the site&apos;s file.</source>
        <translation>Indiquez un seul appareil&#xa0;: les autres seront trouvés à partir de lui. Les identifiants de l’observateur suffisent pour commencer&#xa0;; les autres peuvent attendre. Les secrets ne sont jamais écrits dans le fichier du site.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Type the address of a unit.</source>
        <translation>Saisissez l’adresse d’un appareil.</translation>
    </message>
    <message>
        <source>Enter the community, or the passwords, of the %1 role.</source>
        <translation>Saisissez la communauté, ou les mots de passe, du rôle %1.</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Connexion à %1…</translation>
    </message>
    <message>
        <source>Check the address and the community: a unit ignores a community that it does not know.</source>
        <translation>Vérifiez l’adresse et la communauté&#xa0;: un appareil ignore une communauté qu’il ne connaît pas.</translation>
    </message>
    <message>
        <source>Put it right under Network, Credentials.</source>
        <translation>Corrigez cela dans Réseau, Identifiants.</translation>
    </message>
    <message>
        <source>Check the address.</source>
        <translation>Vérifiez l’adresse.</translation>
    </message>
    <message>
        <source>Could not reach %1: %2. %3</source>
        <translation>Impossible de joindre %1&#xa0;: %2. %3</translation>
    </message>
    <message>
        <source>REHEARSAL of %1</source>
        <translation>RÉPÉTITION de %1</translation>
    </message>
    <message>
        <source>The site cannot be run as a copy. %1</source>
        <translation>Impossible de lancer une copie du site. %1</translation>
    </message>
    <message>
        <source>REHEARSAL. This is a copy of %1: nothing that you do here goes to air.</source>
        <translation>RÉPÉTITION. Ceci est une copie de %1&#xa0;: rien de ce que vous faites ici ne passe à l’antenne.</translation>
    </message>
    <message>
        <source>End rehearsal</source>
        <translation>Terminer la répétition</translation>
    </message>
    <message>
        <source>Every unit is answering.</source>
        <translation>Tous les appareils répondent.</translation>
    </message>
    <message>
        <source>Forget the units that are not answering?</source>
        <translation>Oublier les appareils qui ne répondent pas&#xa0;?</translation>
    </message>
    <message>
        <source>The site is opened again without %1, as listener. A unit that returns is found again, with its layout.</source>
        <translation>Le site sera rouvert sans %1, avec le rôle Observateur. Un appareil qui revient est retrouvé, avec sa disposition.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>%1 (not saved) – Signalbox</source>
        <translation>%1 (non enregistré) – Signalbox</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 et %Ln autre</numerusform>
            <numerusform>%1 et %Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Exercise: find out why the FM transmitter went silent, line its path up to 0 dB, and put Studio 1 back on air. Begin under Alarms.</source>
        <translation>Exercice&#xa0;: trouvez pourquoi l’émetteur FM est muet, alignez son chemin à 0&#xa0;dB et remettez Studio 1 à l’antenne. Commencez par Alarmes.</translation>
    </message>
    <message>
        <source>Sites and network files (*.signalbox *.json)</source>
        <translation>Sites et fichiers de réseau (*.signalbox *.json)</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Cet ordinateur</translation>
    </message>
    <message>
        <source>This is your sound card. Nothing reaches an output until you wire it: drag from the alarm&apos;s output pin to an output&apos;s pin.</source>
        <translation>Voici votre carte son. Rien n’atteint une sortie avant que vous la câbliez&#xa0;: glissez de la broche de sortie de l’alarme à celle d’une sortie.</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>et %Ln autre</numerusform>
            <numerusform>et %Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Open this file&apos;s sound devices and trunks?</source>
        <translation>Ouvrir les périphériques audio et les trunks de ce fichier&#xa0;?</translation>
    </message>
    <message>
        <source>If you do, its units pass real sound, which may go to air. A rehearsal leaves them all closed.</source>
        <translation>Ses appareils transmettront alors un vrai son, qui peut passer à l’antenne. Une répétition les laisse tous fermés.</translation>
    </message>
    <message>
        <source>Open them</source>
        <translation>Les ouvrir</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Répéter</translation>
    </message>
    <message>
        <source>REHEARSAL. This file&apos;s sound devices and trunks are closed, so nothing goes to air.</source>
        <translation>RÉPÉTITION. Les périphériques audio et les trunks de ce fichier sont fermés&#xa0;: rien ne passe à l’antenne.</translation>
    </message>
    <message>
        <source>Stop the sound on this computer?</source>
        <translation>Arrêter le son sur cet ordinateur&#xa0;?</translation>
    </message>
    <message>
        <source>Its units run in this window, so their outputs and trunks stop with it.</source>
        <translation>Ses appareils tournent dans cette fenêtre&#xa0;: leurs sorties et leurs trunks s’arrêtent avec elle.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapCanvas</name>
    <message>
        <source>Network map</source>
        <translation>Carte du réseau</translation>
    </message>
    <message>
        <source>Drag to another unit to add a cable.</source>
        <translation>Faites glisser vers un autre appareil pour ajouter un câble.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapEditor</name>
    <message>
        <source>Add an audio unit…</source>
        <translation>Ajouter un appareil audio…</translation>
    </message>
    <message>
        <source>Add a switch…</source>
        <translation>Ajouter un switch…</translation>
    </message>
    <message>
        <source>Add a switch</source>
        <translation>Ajouter un switch</translation>
    </message>
    <message>
        <source>Add an audio unit</source>
        <translation>Ajouter un appareil audio</translation>
    </message>
    <message>
        <source>What should it be called?</source>
        <translation>Quel nom lui donner&#xa0;?</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>New switch</source>
        <translation>Nouveau switch</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>Nouvel appareil</translation>
    </message>
    <message>
        <source>A unit needs a name.</source>
        <translation>Un appareil doit avoir un nom.</translation>
    </message>
    <message>
        <source>Cables can be added only between reference units.</source>
        <translation>Un câble ne peut être ajouté qu’entre des appareils de référence.</translation>
    </message>
    <message>
        <source>Only a cable between reference units can be removed here.</source>
        <translation>Seul un câble entre appareils de référence peut être supprimé ici.</translation>
    </message>
    <message>
        <source>Remove the cable at %1?</source>
        <translation>Supprimer le câble sur %1&#xa0;?</translation>
    </message>
    <message>
        <source>Calls that cross it will be interrupted.</source>
        <translation>Les appels qui le traversent seront interrompus.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Open its diagram</source>
        <translation>Ouvrir son synoptique</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Relire</translation>
    </message>
    <message>
        <source>Add a cable to</source>
        <translation>Ajouter un câble vers</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Ouvrir %1</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>En bon état</translation>
    </message>
    <message>
        <source>Pulled out</source>
        <translation>Débranché</translation>
    </message>
    <message>
        <source>Losing cells</source>
        <translation>Perd des cellules</translation>
    </message>
    <message>
        <source>Damaging cells</source>
        <translation>Altère des cellules</translation>
    </message>
    <message>
        <source>Remove cable…</source>
        <translation>Supprimer le câble…</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapView</name>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Move on the map</source>
        <translation>Déplacement sur la carte</translation>
    </message>
    <message>
        <source>Hide route</source>
        <translation>Masquer la route</translation>
    </message>
    <message>
        <source>Stop lighting this call</source>
        <translation>Ne plus mettre cet appel en évidence</translation>
    </message>
    <message>
        <source>Add unit</source>
        <translation>Ajouter un appareil</translation>
    </message>
    <message>
        <source>Start another reference unit</source>
        <translation>Lancer un autre appareil de référence</translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation>Signalisation</translation>
    </message>
    <message>
        <source>Show the messages that units send each other</source>
        <translation>Afficher les messages que les appareils échangent</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Ranger</translation>
    </message>
    <message>
        <source>Lay the units out afresh</source>
        <translation>Refaire la disposition des appareils</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Show everything (Ctrl+0)</source>
        <translation>Tout afficher (Ctrl+0)</translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation>Recherche des appareils…</translation>
    </message>
    <message>
        <source>No units yet. Choose Network, then Add an address.</source>
        <translation>Aucun appareil pour l’instant. Choisissez Réseau, puis Ajouter une adresse.</translation>
    </message>
    <message>
        <source>Double-click a unit to open it. Right-click a unit or a cable for more.</source>
        <translation>Double-clic&#xa0;: ouvrir un appareil. Clic droit&#xa0;: menu de l’appareil ou du câble.</translation>
    </message>
    <message>
        <source>%1 to %2 has no route now</source>
        <translation>Plus de route de %1 vers %2</translation>
    </message>
    <message>
        <source>Route from %1 to %2</source>
        <translation>Route de %1 vers %2</translation>
    </message>
    <message>
        <source>Arrangement of the map</source>
        <translation>Rangement de la carte</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MatrixView</name>
    <message>
        <source>%1 (lost)</source>
        <translation>%1 (perdu)</translation>
    </message>
    <message>
        <source>Sources →</source>
        <translation>Sources →</translation>
    </message>
    <message>
        <source>Sources of %1 →</source>
        <translation>Sources de %1 →</translation>
    </message>
    <message>
        <source>↓ Destinations</source>
        <translation>↓ Destinations</translation>
    </message>
    <message>
        <source>↓ Destinations of %1</source>
        <translation>↓ Destinations de %1</translation>
    </message>
    <message>
        <source>Formats differ</source>
        <translation>Formats différents</translation>
    </message>
    <message>
        <source>Routing matrix</source>
        <translation>Grille de commutation</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Sans source</translation>
    </message>
    <message>
        <source>Fed by %1</source>
        <translation>Alimenté par %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterRow</name>
    <message>
        <source>%1, metered at %2</source>
        <translation>%1, mesure sur %2</translation>
    </message>
    <message>
        <source>%1, metered before the network at %2 on %3</source>
        <translation>%1, mesure avant le réseau, sur %2 de %3</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterView</name>
    <message>
        <source>Level at %1 on %2</source>
        <translation>Niveau sur %1 de %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterWall</name>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Entrées et sorties</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Sorties</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Regroupement</translation>
    </message>
    <message>
        <source>By unit</source>
        <translation>Par appareil</translation>
    </message>
    <message>
        <source>By location</source>
        <translation>Par lieu</translation>
    </message>
    <message>
        <source>By direction</source>
        <translation>Par sens</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
    <message>
        <source>The wall is on full screen. Esc brings it back.</source>
        <translation>Le mur est en plein écran. Échap le ramène ici.</translation>
    </message>
    <message>
        <source>Meter wall</source>
        <translation>Mur de niveaux</translation>
    </message>
    <message>
        <source>Filter ports</source>
        <translation>Filtrer les ports</translation>
    </message>
    <message>
        <source>Meter size</source>
        <translation>Taille des crête-mètres</translation>
    </message>
    <message>
        <source>Size to fit</source>
        <translation>Taille ajustée</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Grands</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Moyens</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Petits</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>Denses</translation>
    </message>
    <message>
        <source>Choose ports…</source>
        <translation>Choisir les ports…</translation>
    </message>
    <message>
        <source>Reset lamps</source>
        <translation>RAZ voyants</translation>
    </message>
    <message>
        <source>No port matches. Clear the filter to see them all.</source>
        <translation>Aucun port ne correspond. Effacez le filtre pour les voir tous.</translation>
    </message>
    <message>
        <source>There are no audio ports on the wall. Choose some, or connect to units that have them.</source>
        <translation>Il n’y a aucun port audio sur le mur. Choisissez-en, ou connectez-vous à des appareils qui en ont.</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Quitter le plein écran</translation>
    </message>
    <message numerus="yes">
        <source>%Ln shown</source>
        <translation>
            <numerusform>%Ln affiché</numerusform>
            <numerusform>%Ln affichés</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hidden</source>
        <translation>
            <numerusform>%Ln masqué</numerusform>
            <numerusform>%Ln masqués</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerPanel</name>
    <message>
        <source>Show as a selector</source>
        <translation>Afficher en sélecteur</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>For a mixer that is used as a switch. It changes only how this terminal shows it.</source>
        <translation>Pour un mélangeur utilisé comme sélecteur. Seul son affichage sur ce terminal change.</translation>
    </message>
    <message>
        <source>Cross-fade</source>
        <translation>Fondu enchaîné</translation>
    </message>
    <message>
        <source>Fade to next</source>
        <translation>Lancer le fondu</translation>
    </message>
    <message>
        <source>Copy faders to next</source>
        <translation>Faders → cibles</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>Fading…</source>
        <translation>Fondu…</translation>
    </message>
    <message>
        <source>Sets each next level to where its fader is now.</source>
        <translation>Règle chaque niveau cible sur la position actuelle de son fader.</translation>
    </message>
    <message>
        <source>Every change of level takes this long, a move of a fader too.</source>
        <translation>Tout changement de niveau prend ce temps, y compris un mouvement de fader.</translation>
    </message>
    <message numerus="yes">
        <source>The fade will move %Ln faders, each to its arrow.</source>
        <translation>
            <numerusform>Le fondu amènera %Ln fader jusqu’à sa flèche.</numerusform>
            <numerusform>Le fondu amènera %Ln faders, chacun jusqu’à sa flèche.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 out</source>
        <extracomment>A fader and where a cross-fade takes it, in a list after &quot;Next fade:&quot;.</extracomment>
        <translation>%1 à off</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a fader and a level</comment>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>To cross-fade, type under Next where each fader is to go.</source>
        <translation>Pour un fondu enchaîné, saisissez sous «&#xa0;Cible&#xa0;» le niveau que chaque fader doit atteindre.</translation>
    </message>
    <message>
        <source>Prepare to fade back</source>
        <translation>Préparer le retour</translation>
    </message>
    <message>
        <source>Sets the next levels to where the faders were before the last fade.</source>
        <translation>Règle les niveaux cibles sur la position des faders avant le dernier fondu.</translation>
    </message>
    <message>
        <source>Next fade: %1.</source>
        <translation>Prochain fondu&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerStrip</name>
    <message>
        <source>Next</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Sans source</translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation>Entrée %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation>Couper %1</translation>
    </message>
    <message>
        <source>Next level of %1</source>
        <translation>Niveau cible de %1</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Coupé</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Couper</translation>
    </message>
    <message>
        <source>Goes back to %1.</source>
        <translation>Revient à %1.</translation>
    </message>
    <message>
        <source>Sets the fader to off, and remembers where it was.</source>
        <translation>Met le fader sur off et mémorise sa position.</translation>
    </message>
    <message>
        <source>The fader is not open.</source>
        <translation>Le fader n’est pas ouvert.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::NetworkPortPanel</name>
    <message>
        <source>Linked to %1</source>
        <translation>Relié à %1</translation>
    </message>
    <message>
        <source>%1, barred</source>
        <translation>%1, bloqué</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Open port</source>
        <translation>Ouvrir le port</translation>
    </message>
    <message>
        <source>Close port</source>
        <translation>Fermer le port</translation>
    </message>
    <message>
        <source>A barred port takes no new calls, and keeps those that it has.</source>
        <translation>Un port bloqué n’accepte aucun nouvel appel et conserve ceux en cours.</translation>
    </message>
    <message>
        <source>Calls on this port</source>
        <translation>Appels sur ce port</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Maintenance</translation>
    </message>
    <message>
        <source>Not reported by this unit</source>
        <translation>Non signalés par cet appareil</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>et %Ln autre</numerusform>
            <numerusform>et %Ln autres</numerusform>
        </translation>
    </message>
    <message>
        <source>Trunk</source>
        <translation>Trunk</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Pertes</translation>
    </message>
    <message>
        <source>Of what was sent to this end in the last 10 seconds.</source>
        <translation>Sur ce qui a été envoyé à cette extrémité dans les 10 dernières secondes.</translation>
    </message>
    <message>
        <source>Datagrams that came too late or never. A greater latency gives more time.</source>
        <translation>Datagrammes arrivés trop tard, ou jamais. Une latence plus grande laisse plus de temps.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ObjectBrowser</name>
    <message>
        <source>Whole unit</source>
        <translation>Tout l’appareil</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objets</translation>
    </message>
    <message>
        <source>Filter by name or OID</source>
        <translation>Filtrer par nom ou OID</translation>
    </message>
    <message>
        <source>No object matches.</source>
        <translation>Aucun objet ne correspond.</translation>
    </message>
    <message>
        <source>Objects shown: %1</source>
        <translation>Objets affichés&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: confirmed.</source>
        <translation>%1&#xa0;: confirmé.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ObjectTable</name>
    <message>
        <source>Not in the catalogue, so it cannot be changed here.</source>
        <translation>Absent du catalogue&#xa0;: il ne peut donc pas être modifié ici.</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Double-click or press F2 to change it.</source>
        <translation>Double-cliquez ou appuyez sur F2 pour le modifier.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objet</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Panel</name>
    <message>
        <source>Output %1: %2</source>
        <translation>Sortie %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Locked controls need the %1 role.</source>
        <translation>Les commandes verrouillées nécessitent le rôle %1.</translation>
    </message>
    <message>
        <source>Locked controls need the %1 or %2 role.</source>
        <translation>Les commandes verrouillées nécessitent le rôle %1 ou %2.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PathForm</name>
    <message>
        <source>From</source>
        <translation>Depuis</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Via</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Interrupt it for the test</source>
        <translation>L’interrompre pour le test</translation>
    </message>
    <message>
        <source>Reference ports</source>
        <translation>Ports de référence</translation>
    </message>
    <message>
        <source>Sound card</source>
        <translation>Carte son</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source> ch</source>
        <translation> can.</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>997 Hz</source>
        <translation>997 Hz</translation>
    </message>
    <message>
        <source>1 kHz</source>
        <translation>1 kHz</translation>
    </message>
    <message>
        <source> dBFS</source>
        <translation> dBFS</translation>
    </message>
    <message>
        <source>The level of the last half second, which shows up limiters and clipping</source>
        <translation>Le niveau de la dernière demi-seconde, qui révèle les limiteurs et l’écrêtage</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Extrémités</translation>
    </message>
    <message>
        <source>Play on</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Record from</source>
        <translation>Capture</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tonalité</translation>
    </message>
    <message>
        <source>Loudest</source>
        <translation>Niv. max.</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Échantillonnage</translation>
    </message>
    <message>
        <source>Tone frequency</source>
        <translation>Fréquence de la tonalité</translation>
    </message>
    <message>
        <source>Word length</source>
        <translation>Résolution</translation>
    </message>
    <message>
        <source>Choose an input</source>
        <translation>Choisissez une entrée</translation>
    </message>
    <message>
        <source>No input of the network</source>
        <translation>Aucune entrée du réseau</translation>
    </message>
    <message>
        <source>The path as it is</source>
        <translation>Le chemin tel quel</translation>
    </message>
    <message>
        <source>Choose an output</source>
        <translation>Choisissez une sortie</translation>
    </message>
    <message>
        <source>No output of the network</source>
        <translation>Aucune sortie du réseau</translation>
    </message>
    <message>
        <source>This computer has no sound card to play through.</source>
        <translation>Cet ordinateur n’a pas de carte son pour la lecture.</translation>
    </message>
    <message>
        <source>This computer has no sound card to record from.</source>
        <translation>Cet ordinateur n’a pas de carte son pour l’enregistrement.</translation>
    </message>
    <message>
        <source>%1, and undo that afterwards.</source>
        <translation>%1, puis rétablir l’état initial.</translation>
    </message>
    <message>
        <source>Write the stimulus, play it into the path, and record the far end. Then analyse the recording, with the settings above unchanged.</source>
        <translation>Écrivez le stimulus, injectez-le dans le chemin et enregistrez à l’autre extrémité. Analysez ensuite l’enregistrement, sans changer les réglages ci-dessus.</translation>
    </message>
    <message>
        <source>Choose the port where the signal goes in, and the one where it comes back.</source>
        <translation>Choisissez le port par lequel le signal entre, et celui par lequel il revient.</translation>
    </message>
    <message>
        <source>Connect the card&apos;s output to the equipment, and that to the card&apos;s input. Turn loudspeakers down first.</source>
        <translation>Reliez la sortie de la carte au matériel, et celui-ci à l’entrée de la carte. Baissez d’abord les enceintes.</translation>
    </message>
    <message>
        <source>No route needs to be changed.</source>
        <translation>Aucune route n’est à modifier.</translation>
    </message>
    <message>
        <source>The input&apos;s own signal is off during the test.</source>
        <translation>Le signal habituel de l’entrée est coupé pendant le test.</translation>
    </message>
    <message>
        <source>The test signal can also reach %1 and %2 other outputs.</source>
        <translation>Le signal de test peut aussi atteindre %1 et %2 autres sorties.</translation>
    </message>
    <message>
        <source>The test signal can also reach %1.</source>
        <translation>Le signal de test peut aussi atteindre %1.</translation>
    </message>
    <message>
        <source>The network has just changed. Look at the plan again.</source>
        <translation>Le réseau vient de changer. Relisez le plan.</translation>
    </message>
    <message numerus="yes">
        <source>Only closed faders keep it from %Ln other outputs.</source>
        <translation>
            <numerusform>Seuls des faders fermés l’empêchent d’atteindre %Ln autre sortie.</numerusform>
            <numerusform>Seuls des faders fermés l’empêchent d’atteindre %Ln autres sorties.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PlacePicker</name>
    <message>
        <source>%1 (block %2)</source>
        <translation>%1 (bloc %2)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortNamesDialog</name>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Name now</source>
        <translation>Nom actuel</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Nouveau nom</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Port names</source>
        <translation>Noms des ports</translation>
    </message>
    <message>
        <source>Only changes</source>
        <translation>Modifiés seulement</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Tout abandonner</translation>
    </message>
    <message>
        <source>No port to show. Clear the filter, or untick Only changes.</source>
        <translation>Aucun port à afficher. Effacez le filtre, ou décochez «&#xa0;Modifiés seulement&#xa0;».</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Rows that were left out</source>
        <translation>Lignes écartées</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>Importer un CSV…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Exporter en CSV…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Import port names</source>
        <translation>Importer des noms de ports</translation>
    </message>
    <message>
        <source>Export port names</source>
        <translation>Exporter les noms des ports</translation>
    </message>
    <message>
        <source>port names</source>
        <translation>noms des ports</translation>
    </message>
    <message>
        <source>Discard the new names?</source>
        <translation>Abandonner les nouveaux noms&#xa0;?</translation>
    </message>
    <message>
        <source>They have not been sent to the units.</source>
        <translation>Ils n’ont pas été envoyés aux appareils.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Select a port and type its new name. Nothing is sent until you apply.</source>
        <translation>Sélectionnez un port et saisissez son nouveau nom. Rien n’est envoyé tant que vous n’appliquez pas.</translation>
    </message>
    <message>
        <source>The unit is not answering</source>
        <translation>L’appareil ne répond pas</translation>
    </message>
    <message>
        <source>Its name will be removed</source>
        <translation>Son nom sera supprimé</translation>
    </message>
    <message>
        <source>Not sent yet</source>
        <translation>Pas encore envoyé</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Envoi en cours</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Confirmé</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Imported: %L1 different, %L2 unchanged, %L3 left out.</source>
        <translation>Import terminé. Différents&#xa0;: %L1, inchangés&#xa0;: %L2, écartés&#xa0;: %L3.</translation>
    </message>
    <message>
        <source>The names that the units hold now are in %1</source>
        <translation>Les noms actuels dans les appareils sont enregistrés dans %1</translation>
    </message>
    <message numerus="yes">
        <source>Apply %Ln changes</source>
        <translation>
            <numerusform>Appliquer %Ln modification</numerusform>
            <numerusform>Appliquer %Ln modifications</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortPanel</name>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>RAZ</translation>
    </message>
    <message>
        <source>Reset: %1</source>
        <translation>Remettre à zéro&#xa0;: %1</translation>
    </message>
    <message>
        <source>Fed by</source>
        <translation>Alimenté par</translation>
    </message>
    <message>
        <source>AES3</source>
        <translation>AES3</translation>
    </message>
    <message>
        <source>AES3 channel</source>
        <translation>Canal AES3</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>Formats allowed</source>
        <translation>Formats autorisés</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Micro</translation>
    </message>
    <message>
        <source>Lock to reference</source>
        <translation>Verrouillage sur la référence</translation>
    </message>
    <message>
        <source>Recent slips: the count halves every 10 seconds.</source>
        <translation>Glissements récents&#xa0;: le compte diminue de moitié toutes les 10 secondes.</translation>
    </message>
    <message>
        <source>Invalid samples seen</source>
        <translation>Échantillons invalides détectés</translation>
    </message>
    <message>
        <source>None seen</source>
        <translation>Aucune détectée</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>%1 (validity error)</source>
        <translation>%1 (erreur de validité)</translation>
    </message>
    <message>
        <source>Silence alarm</source>
        <translation>Alarme de silence</translation>
    </message>
    <message>
        <source>Watch from this terminal</source>
        <translation>Surveiller depuis ce terminal</translation>
    </message>
    <message>
        <source>An alarm is raised after %1 below %2, while this terminal is open. Change that under Alarms, Silence watch.</source>
        <translation>Une alarme se déclenche après %1 sous %2, tant que ce terminal est ouvert. Cela se règle dans Alarmes, Détection de silence.</translation>
    </message>
    <message>
        <source>The unit has an alarm block for this port: %1.</source>
        <translation>L’appareil a un bloc d’alarme pour ce port&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No metering, so it cannot be watched</source>
        <translation>Sans mesure&#xa0;: détection impossible</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetList</name>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Identique</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>The plant</source>
        <translation>Installation</translation>
    </message>
    <message numerus="yes">
        <source>%Ln differences</source>
        <translation>
            <numerusform>%Ln différence</numerusform>
            <numerusform>%Ln différences</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetShelf</name>
    <message>
        <source>Give the preset a name.</source>
        <translation>Donnez un nom au préréglage.</translation>
    </message>
    <message>
        <source>There is a preset of that name already.</source>
        <translation>Un préréglage porte déjà ce nom.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Store preset %1</source>
        <translation>Enregistrement du préréglage %1</translation>
    </message>
    <message>
        <source>Rename preset %1</source>
        <translation>Renommage du préréglage %1</translation>
    </message>
    <message>
        <source>Delete preset %1</source>
        <translation>Suppression du préréglage %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetsView</name>
    <message>
        <source>Presets</source>
        <translation>Préréglages</translation>
    </message>
    <message>
        <source>Store…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Store a preset</source>
        <translation>Enregistrer un préréglage</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Plus…</translation>
    </message>
    <message>
        <source>No presets yet.</source>
        <translation>Aucun préréglage pour l’instant.</translation>
    </message>
    <message>
        <source>Stored %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Update from the plant</source>
        <translation>Mettre à jour depuis l’installation</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>Importer un fichier…</translation>
    </message>
    <message>
        <source>Import a preset</source>
        <translation>Importer un préréglage</translation>
    </message>
    <message>
        <source>Presets (*.json)</source>
        <translation>Préréglages (*.json)</translation>
    </message>
    <message>
        <source>Export to a file…</source>
        <translation>Exporter vers un fichier…</translation>
    </message>
    <message>
        <source>Export a preset</source>
        <translation>Exporter un préréglage</translation>
    </message>
    <message>
        <source>Rename the preset</source>
        <translation>Renommer le préréglage</translation>
    </message>
    <message>
        <source>A new name for %1:</source>
        <translation>Nouveau nom de %1&#xa0;:</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation>%1 n’a pas répondu.</translation>
    </message>
    <message>
        <source>Updated %1</source>
        <translation>Mis à jour&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 has been left as it was. %2</source>
        <translation>%1 a été laissé tel quel. %2</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>Exporté&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RecallPane</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Et %Ln autre.</numerusform>
            <numerusform>Et %Ln autres.</numerusform>
        </translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Recomparer</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Rappeler</translation>
    </message>
    <message>
        <source>Store a block, a unit or the whole site, to be able to return to it.</source>
        <translation>Enregistrez un bloc, un appareil ou tout le site, pour pouvoir y revenir.</translation>
    </message>
    <message>
        <source>Choose a preset to see how the plant differs from it.</source>
        <translation>Choisissez un préréglage pour voir en quoi l’installation en diffère.</translation>
    </message>
    <message>
        <source>The plant matches this preset.</source>
        <translation>L’installation correspond à ce préréglage.</translation>
    </message>
    <message>
        <source>None of this can be sent. %1</source>
        <translation>Rien de cela ne peut être envoyé. %1</translation>
    </message>
    <message>
        <source>Recall sends %L1 of these %L2, in this order, and nothing else.</source>
        <translation>Le rappel envoie %L1 de ces %L2 éléments, dans cet ordre, et rien d’autre.</translation>
    </message>
    <message>
        <source>Recall sends what is listed, in this order, and nothing else.</source>
        <translation>Le rappel envoie ce qui est listé, dans cet ordre, et rien d’autre.</translation>
    </message>
    <message>
        <source>Reading the units…</source>
        <translation>Lecture des appareils…</translation>
    </message>
    <message>
        <source>Recalling: %L1 of %L2 done.</source>
        <translation>Rappel en cours&#xa0;: %L1 sur %L2.</translation>
    </message>
    <message>
        <source>Recalled. One undo takes it all back.</source>
        <translation>Rappel effectué. Une seule annulation suffit à tout défaire.</translation>
    </message>
    <message>
        <source>%L1 of %L2 done. %3</source>
        <translation>Effectué&#xa0;: %L1 sur %L2. %3</translation>
    </message>
    <message>
        <source>Recall %1?</source>
        <translation>Rappeler %1&#xa0;?</translation>
    </message>
    <message>
        <source>Recalled %1</source>
        <translation>Rappelé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not all of %1 was recalled. %2</source>
        <translation>%1 n’a pas été entièrement rappelé. %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ResultView</name>
    <message>
        <source>%1 more, which the report lists</source>
        <translation>%1 de plus, à lire dans le rapport</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Hors limite</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Enregistrer le rapport…</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Mesures</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Comparer avec</translation>
    </message>
    <message>
        <source>Compare with the last run</source>
        <translation>Comparer au dernier test</translation>
    </message>
    <message>
        <source>Compare with nothing</source>
        <translation>Ne pas comparer</translation>
    </message>
    <message>
        <source>Compare with a saved report…</source>
        <translation>Comparer à un rapport…</translation>
    </message>
    <message>
        <source>The last run of the same path, if there is one</source>
        <translation>Le dernier test du même chemin, s’il y en a un</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Courbes</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Réponse</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spectre</translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation>Impulsion</translation>
    </message>
    <message>
        <source>Click to pin a cursor, Ctrl+wheel to zoom, double-click to reset</source>
        <translation>Clic pour fixer un curseur, Ctrl+molette pour zoomer, double-clic pour réinitialiser</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>Compare with a report</source>
        <translation>Comparer à un rapport</translation>
    </message>
    <message>
        <source>JSON reports (*.json)</source>
        <translation>Rapports JSON (*.json)</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Enregistrer le rapport</translation>
    </message>
    <message>
        <source>loopback-%1</source>
        <translation>bouclage-%1</translation>
    </message>
    <message>
        <source>PDF, to print (*.pdf)</source>
        <translation>PDF, pour imprimer (*.pdf)</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet (*.csv)</source>
        <translation>CSV, pour un tableur (*.csv)</translation>
    </message>
    <message>
        <source>JSON, to compare with later (*.json)</source>
        <translation>JSON, pour comparer plus tard (*.json)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>CONFORME</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>ÉCHEC</translation>
    </message>
    <message>
        <source>Nothing has been measured yet</source>
        <translation>Aucune mesure pour l’instant</translation>
    </message>
    <message>
        <source>Measured at %1: %2</source>
        <translation>Mesuré à %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Choose a path and press Run. The verdict takes about ten seconds.</source>
        <translation>Choisissez un chemin et appuyez sur Lancer. Le verdict prend une dizaine de secondes.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Limite</translation>
    </message>
    <message>
        <source>··· Earlier, %1</source>
        <translation>··· Avant, %1</translation>
    </message>
    <message>
        <source>- - Limit</source>
        <translation>- - Limite</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoleSelector</name>
    <message>
        <source>Role</source>
        <translation>Rôle</translation>
    </message>
    <message>
        <source>Watches, and leaves the audio alone</source>
        <translation>Surveille, sans toucher à l’audio</translation>
    </message>
    <message>
        <source>Also takes sources and moves faders</source>
        <translation>Peut aussi commuter les sources et manœuvrer les faders</translation>
    </message>
    <message>
        <source>Also renames, rewires and sets up processing</source>
        <translation>Peut aussi renommer, recâbler et régler les traitements</translation>
    </message>
    <message>
        <source>May do everything</source>
        <translation>Peut tout faire</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Router</name>
    <message>
        <source>Wired in the unit</source>
        <translation>Fil interne</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Programmé</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Actif</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillé</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Connexion</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Armé</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Possible</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Nécessite le rôle %1.</translation>
    </message>
    <message>
        <source>Nothing is armed.</source>
        <translation>Rien n’est armé.</translation>
    </message>
    <message>
        <source>%1 (importance %2)</source>
        <translation>%1 (importance %2)</translation>
    </message>
    <message>
        <source>%1: %2 (importance %3)</source>
        <translation>%1&#xa0;: %2 (importance %3)</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Commuter</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Libérer</translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation>Libération en cours</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Libéré</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Commuté</translation>
    </message>
    <message numerus="yes">
        <source>Disturb %Ln important calls?</source>
        <translation>
            <numerusform>Perturber %Ln appel important&#xa0;?</numerusform>
            <numerusform>Perturber %Ln appels importants&#xa0;?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoutingView</name>
    <message>
        <source>Filter sources</source>
        <translation>Filtrer les sources</translation>
    </message>
    <message>
        <source>Filter destinations</source>
        <translation>Filtrer les dest.</translation>
    </message>
    <message>
        <source>Inner blocks</source>
        <translation>Blocs internes</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Grille</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listes</translation>
    </message>
    <message>
        <source>Routing view</source>
        <translation>Vue Routage</translation>
    </message>
    <message>
        <source>Collapse all</source>
        <translation>Tout replier</translation>
    </message>
    <message>
        <source>Expand all</source>
        <translation>Tout déplier</translation>
    </message>
    <message>
        <source>Also lists the blocks in the middle of each unit&apos;s own chains.</source>
        <translation>Liste aussi les blocs situés au milieu des chaînes de chaque appareil.</translation>
    </message>
    <message>
        <source>Click where a source&apos;s column meets a destination&apos;s row to arm it. Enter takes all that is armed, and Esc disarms.</source>
        <translation>Cliquez au croisement d’une source (colonne) et d’une destination (ligne) pour l’armer. Entrée commute tout ce qui est armé, Échap désarme.</translation>
    </message>
    <message>
        <source>Choose a source and a destination, then press Take.</source>
        <translation>Choisissez une source et une destination, puis appuyez sur Commuter.</translation>
    </message>
    <message>
        <source>No unit here takes calls yet. Connect to one that has network ports.</source>
        <translation>Aucun appareil n’accepte encore d’appels ici. Connectez-vous à un appareil doté de ports réseau.</translation>
    </message>
    <message>
        <source>The filters hide everything. Clear one to see the matrix.</source>
        <translation>Les filtres masquent tout. Effacez-en un pour voir la grille.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hidden</source>
        <translation>
            <numerusform>%Ln masqué</numerusform>
            <numerusform>%Ln masqués</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SelectorRow</name>
    <message>
        <source>Input %1 (no source)</source>
        <translation>Entrée %1 (sans source)</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Bascule en cours</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Choisie</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SetupPage</name>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Tout sélectionner</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Inchangé</translation>
    </message>
    <message>
        <source>Select the rows to set. Shift and Ctrl select several.</source>
        <translation>Sélectionnez les lignes à régler. Maj et Ctrl en sélectionnent plusieurs.</translation>
    </message>
    <message>
        <source>%L1 of %L2 selected.</source>
        <translation>Sélection&#xa0;: %L1 sur %L2.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignalDesk</name>
    <message>
        <source>Leave on the input</source>
        <translation>Laisser sur l’entrée</translation>
    </message>
    <message>
        <source>Listen to the output</source>
        <translation>Écouter la sortie</translation>
    </message>
    <message>
        <source>Test signal</source>
        <translation>Signal de test</translation>
    </message>
    <message>
        <source>Play this signal at -18 dBFS in place of what %1 has, until it is stopped</source>
        <translation>Jouer ce signal à -18&#xa0;dBFS à la place de celui de %1, jusqu’à son arrêt</translation>
    </message>
    <message>
        <source>Choose an input of a reference unit under From</source>
        <translation>Choisissez une entrée d’un appareil de référence sous «&#xa0;Depuis&#xa0;»</translation>
    </message>
    <message>
        <source>Play %1 through this computer&apos;s default sound output</source>
        <translation>Jouer %1 sur la sortie audio par défaut de cet ordinateur</translation>
    </message>
    <message>
        <source>Choose an output of a reference unit under To</source>
        <translation>Choisissez une sortie d’un appareil de référence sous «&#xa0;Vers&#xa0;»</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Listening to %1</source>
        <translation>Écoute de %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>Arrêter&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignallingLog</name>
    <message>
        <source>Signalling messages</source>
        <translation>Messages de signalisation</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filtrer</translation>
    </message>
    <message>
        <source>Filter the signalling log</source>
        <translation>Filtrer les messages de signalisation</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation>Signalisation</translation>
    </message>
    <message>
        <source>Take or clear a call, or pull a cable, to see messages here.</source>
        <translation>Établissez ou libérez un appel, ou débranchez un câble, pour voir des messages ici.</translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation>Affichés&#xa0;: %1 sur %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignallingModel</name>
    <message>
        <source>Unreadable</source>
        <translation>Illisible</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Contenu</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SilenceWatchPage</name>
    <message>
        <source>Silence watch</source>
        <translation>Détection de silence</translation>
    </message>
    <message>
        <source>This terminal times these from status pages, and only while it is open. Nothing is written to a unit.</source>
        <translation>Ce terminal temporise ces alarmes d’après les pages d’état, et seulement tant qu’il est ouvert. Rien n’est écrit dans les appareils.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Détection</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Raise after</source>
        <translation>Alarme après</translation>
    </message>
    <message>
        <source>Release after</source>
        <translation>Relâcher après</translation>
    </message>
    <message>
        <source>As it is, or %1</source>
        <translation>Inchangé, ou %1</translation>
    </message>
    <message>
        <source>No ports to show. One that has a silence alarm of its own is under Alarm blocks.</source>
        <translation>Aucun port à afficher. Ceux qui ont leur propre alarme de silence figurent sous «&#xa0;Blocs d’alarme&#xa0;».</translation>
    </message>
    <message>
        <source>Watch selected</source>
        <translation>Surveiller la sélection</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Ne plus surveiller</translation>
    </message>
    <message>
        <source>No metering, so it cannot be watched</source>
        <translation>Sans mesure&#xa0;: détection impossible</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivée</translation>
    </message>
    <message>
        <source>On, but no levels are coming</source>
        <translation>Activée, mais aucun niveau reçu</translation>
    </message>
    <message>
        <source>On, and silent</source>
        <translation>Activée, silence en cours</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activée</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>The threshold must be below 0 dB, and not off. -50 is usual.</source>
        <translation>Le seuil doit être inférieur à 0&#xa0;dB, et différent de off. La valeur usuelle est -50.</translation>
    </message>
    <message>
        <source>%1 must be a whole number of seconds, from %2 to %L3.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre entier de secondes, de %2 à %L3.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SiteControl</name>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
    <message>
        <source>Units are not contacted until their credential has been entered. %1</source>
        <translation>Les appareils ne sont pas contactés tant que leurs identifiants n’ont pas été saisis. %1</translation>
    </message>
    <message>
        <source>Enter credentials…</source>
        <translation>Saisir les identifiants…</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>Identifiants…</translation>
    </message>
    <message>
        <source>Could not reach %1: %2.</source>
        <translation>Impossible de joindre %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Offline. No unit has answered yet, so this is the site as it was on %1.</source>
        <translation>Hors ligne. Aucun appareil n’a encore répondu&#xa0;: voici le site tel qu’il était le %1.</translation>
    </message>
    <message>
        <source>Offline. No unit has answered yet, so this is the site as it was last seen.</source>
        <translation>Hors ligne. Aucun appareil n’a encore répondu&#xa0;: voici le dernier état connu du site.</translation>
    </message>
    <message>
        <source>There is no keychain here, so secrets are asked for each time that the site is opened.</source>
        <translation>Il n’y a pas de trousseau ici&#xa0;: les secrets sont donc demandés à chaque ouverture du site.</translation>
    </message>
    <message>
        <source>Secrets go into the system&apos;s keychain when the site is saved, and never into its file.</source>
        <translation>Les secrets sont placés dans le trousseau du système à l’enregistrement du site, jamais dans son fichier.</translation>
    </message>
    <message>
        <source>Secrets are kept in the system&apos;s keychain, and never in the site&apos;s file.</source>
        <translation>Les secrets sont conservés dans le trousseau du système, jamais dans le fichier du site.</translation>
    </message>
    <message>
        <source>Credentials</source>
        <translation>Identifiants</translation>
    </message>
    <message>
        <source>Units know each role by its credential. Monitoring always uses the lowest. %1</source>
        <translation>Les appareils reconnaissent chaque rôle à ses identifiants. La surveillance utilise toujours le rôle le plus bas. %1</translation>
    </message>
    <message>
        <source>Take role</source>
        <translation>Prendre le rôle</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>Enregistrer le site</translation>
    </message>
    <message>
        <source>site</source>
        <translation>site</translation>
    </message>
    <message>
        <source>The site has not been saved. %1</source>
        <translation>Le site n’a pas été enregistré. %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>Enregistré&#xa0;: %1</translation>
    </message>
    <message>
        <source>Signalbox</source>
        <translation>Signalbox</translation>
    </message>
    <message>
        <source>Save the changes to %1? Layouts, labels, meter walls and presets are kept in the site&apos;s file.</source>
        <translation>Enregistrer les modifications de %1&#xa0;? Les dispositions, étiquettes, murs de niveaux et préréglages sont conservés dans le fichier du site.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Ne pas enregistrer</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Sites (*.signalbox)</source>
        <translation>Sites (*.signalbox)</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Fichiers JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StartScreen</name>
    <message>
        <source>See, meter and route an IEC 62379 audio network.</source>
        <translation>Visualisez, mesurez et routez un réseau audio IEC 62379.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Ouvrir la démo</translation>
    </message>
    <message>
        <source>A radio station with studios, playout, master control and transmitter feeds. It runs on this computer, with real audio and real SNMP, so nothing you do there goes to air.</source>
        <translation>Une station de radio avec studios, diffusion, régie finale et départs émetteurs. Elle tourne sur cet ordinateur, avec du vrai audio et du vrai SNMP&#xa0;: rien de ce que vous y faites ne passe à l’antenne.</translation>
    </message>
    <message>
        <source>Connect to an address</source>
        <translation>Se connecter à une adresse</translation>
    </message>
    <message>
        <source>Name any one unit, and the rest are found from it.</source>
        <translation>Indiquez un seul appareil&#xa0;: les autres seront trouvés à partir de lui.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>host, host:port or flexilink://host</source>
        <translation>hôte, hôte:port ou flexilink://hôte</translation>
    </message>
    <message>
        <source>Listener&apos;s community</source>
        <translation>Communauté de l’observateur</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Se connecter</translation>
    </message>
    <message>
        <source>SNMPv3…</source>
        <translation>SNMPv3…</translation>
    </message>
    <message>
        <source>Connect as an SNMPv3 user, or give every role its credential</source>
        <translation>Se connecter comme utilisateur SNMPv3, ou donner à chaque rôle ses identifiants</translation>
    </message>
    <message>
        <source>Open a recent site</source>
        <translation>Ouvrir un site récent</translation>
    </message>
    <message>
        <source>Sites that you save or open, and addresses that you connect to, will be listed here.</source>
        <translation>Les sites enregistrés ou ouverts, et les adresses auxquelles vous vous connectez, seront listés ici.</translation>
    </message>
    <message>
        <source>Recent sites</source>
        <translation>Sites récents</translation>
    </message>
    <message>
        <source>Open a site or network file…</source>
        <translation>Ouvrir un site ou un réseau…</translation>
    </message>
    <message>
        <source>Type the address of a unit first.</source>
        <translation>Saisissez d’abord l’adresse d’un appareil.</translation>
    </message>
    <message>
        <source>Find a fault in it</source>
        <translation>Y chercher une panne</translation>
    </message>
    <message>
        <source>Open the demo with its FM transmitter silent</source>
        <translation>Ouvrir la démo avec son émetteur FM muet</translation>
    </message>
    <message>
        <source>Use this computer</source>
        <translation>Utiliser cet ordinateur</translation>
    </message>
    <message>
        <source>Its sound card becomes a unit, with meters, a mixer and a silence alarm. Nothing reaches an output until you wire it.</source>
        <translation>Sa carte son devient un appareil, avec des crêtemètres, un mélangeur et une alarme de silence. Rien n’atteint une sortie avant que vous la câbliez.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StatusStrip</name>
    <message>
        <source>Crawl progress</source>
        <translation>Progression de l’exploration</translation>
    </message>
    <message>
        <source>crawl cancelled</source>
        <translation>exploration annulée</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Reprendre</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Resume the crawl</source>
        <translation>Reprendre l’exploration</translation>
    </message>
    <message>
        <source>Cancel the crawl</source>
        <translation>Annuler l’exploration</translation>
    </message>
    <message numerus="yes">
        <source>%Ln units</source>
        <translation>
            <numerusform>%Ln appareil</numerusform>
            <numerusform>%Ln appareils</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln offline</source>
        <translation>
            <numerusform>%Ln hors ligne</numerusform>
            <numerusform>%Ln hors ligne</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln lost</source>
        <translation>
            <numerusform>%Ln perdu</numerusform>
            <numerusform>%Ln perdus</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unreached</source>
        <translation>
            <numerusform>%Ln non joint</numerusform>
            <numerusform>%Ln non joints</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>trying %Ln more</source>
        <translation>
            <numerusform>encore %Ln à essayer</numerusform>
            <numerusform>encore %Ln à essayer</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StoreDialog</name>
    <message>
        <source>Store a preset</source>
        <translation>Enregistrer un préréglage</translation>
    </message>
    <message>
        <source>A preset holds settings, wires and calls as they are now. It leaves out names, readings and actions.</source>
        <translation>Un préréglage contient les réglages, les fils et les appels dans leur état actuel. Il exclut les noms, les mesures et les actions.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloc</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>Tout le site</translation>
    </message>
    <message>
        <source>Every block</source>
        <translation>Tous les blocs</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Reading the units…</source>
        <translation>Lecture des appareils…</translation>
    </message>
    <message>
        <source>Not stored, for want of an answer: %1.</source>
        <translation>Non enregistré, faute de réponse&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::TakePane</name>
    <message>
        <source>from %1</source>
        <translation>depuis %1</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>Désarmer</translation>
    </message>
    <message>
        <source>Clear destination</source>
        <translation>Libérer la destination</translation>
    </message>
    <message>
        <source>Options for new calls</source>
        <translation>Options des nouveaux appels</translation>
    </message>
    <message>
        <source>Armed crosspoints and results</source>
        <translation>Points de croisement armés et résultats</translation>
    </message>
    <message>
        <source>Armed: %1</source>
        <translation>Armés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Nothing armed</source>
        <translation>Rien d’armé</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Commuter</translation>
    </message>
    <message>
        <source>Connects everything that is armed (Enter).</source>
        <translation>Connecte tout ce qui est armé (Entrée).</translation>
    </message>
    <message>
        <source>Choose a destination first.</source>
        <translation>Choisissez d’abord une destination.</translation>
    </message>
    <message>
        <source>Ends the call to %1.</source>
        <translation>Met fin à l’appel vers %1.</translation>
    </message>
    <message>
        <source>Replaces %1.</source>
        <translation>Remplace %1.</translation>
    </message>
    <message>
        <source>Take %1</source>
        <comment>a count of armed crosspoints</comment>
        <translation>Commuter (%1)</translation>
    </message>
    <message>
        <source>That input is off, so it will not be heard yet.</source>
        <translation>Cette entrée est fermée&#xa0;: on ne l’entendra pas encore.</translation>
    </message>
    <message>
        <source>That input is open, so it will be heard at once.</source>
        <translation>Cette entrée est ouverte&#xa0;: on l’entendra aussitôt.</translation>
    </message>
    <message>
        <source>Open the mixer</source>
        <translation>Ouvrir le mélangeur</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::TraceStrip</name>
    <message>
        <source>Silent</source>
        <translation>Silence</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Signal path</source>
        <translation>Chemin du signal</translation>
    </message>
    <message>
        <source>End trace</source>
        <translation>Fin du traçage</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Tracer</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>Aligner</translation>
    </message>
    <message>
        <source>Set up a loopback test of this path</source>
        <translation>Préparer un test en boucle de ce chemin</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::UnitPanel</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identité</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Check conformance…</source>
        <translation>Vérifier la conformité…</translation>
    </message>
    <message>
        <source>Network ports</source>
        <translation>Ports réseau</translation>
    </message>
    <message>
        <source>Video ports</source>
        <translation>Ports vidéo</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Maintenance</translation>
    </message>
    <message>
        <source>This unit sends no levels, so its meters read &quot;no metering&quot;.</source>
        <translation>Cet appareil n’envoie pas de niveaux&#xa0;: ses crête-mètres indiquent «&#xa0;sans mesure&#xa0;».</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Entrée %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Sortie %1</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::UnitTree</name>
    <message>
        <source>Unreached</source>
        <translation>Non joint</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Appareils</translation>
    </message>
    <message>
        <source>No location</source>
        <translation>Sans lieu</translation>
    </message>
    <message>
        <source>Nothing matches. Try fewer words, or press Esc.</source>
        <translation>Aucun résultat. Essayez avec moins de mots, ou appuyez sur Échap.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::WallCanvas</name>
    <message>
        <source>Meter wall</source>
        <translation>Mur de niveaux</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::WindowMenus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Affic&amp;hage</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Réseau</translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation>A&amp;larmes</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Aide</translation>
    </message>
    <message>
        <source>&amp;New site…</source>
        <translation>&amp;Nouveau site…</translation>
    </message>
    <message>
        <source>&amp;Connect to an address…</source>
        <translation>Se &amp;connecter à une adresse…</translation>
    </message>
    <message>
        <source>&amp;Open a site or network file…</source>
        <translation>&amp;Ouvrir un site ou un fichier de réseau…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>Ouvrir la &amp;démo</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save site &amp;as…</source>
        <translation>Enregistrer le site &amp;sous…</translation>
    </message>
    <message>
        <source>Save as a network &amp;file…</source>
        <translation>Enregistrer comme f&amp;ichier de réseau…</translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translation>E&amp;xporter une image…</translation>
    </message>
    <message>
        <source>&amp;Rehearse on a copy</source>
        <translation>&amp;Répéter sur une copie</translation>
    </message>
    <message>
        <source>C&amp;lose the network</source>
        <translation>&amp;Fermer le réseau</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Port names…</source>
        <translation>Noms des &amp;ports…</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>Re&amp;chercher</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>A&amp;juster</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>Ran&amp;ger</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>Thème cla&amp;ir</translation>
    </message>
    <message>
        <source>&amp;Add an address…</source>
        <translation>&amp;Ajouter une adresse…</translation>
    </message>
    <message>
        <source>&amp;Widen the scope…</source>
        <translation>Élargir le &amp;périmètre…</translation>
    </message>
    <message>
        <source>&amp;Look again now</source>
        <translation>&amp;Relancer l’exploration</translation>
    </message>
    <message>
        <source>&amp;Cancel the crawl</source>
        <translation>A&amp;nnuler l’exploration</translation>
    </message>
    <message>
        <source>C&amp;redentials…</source>
        <translation>&amp;Identifiants…</translation>
    </message>
    <message>
        <source>&amp;Forget units that are not answering…</source>
        <translation>&amp;Oublier les appareils qui ne répondent pas…</translation>
    </message>
    <message>
        <source>&amp;Acknowledge all</source>
        <translation>Tout &amp;acquitter</translation>
    </message>
    <message>
        <source>&amp;Trace the selected block</source>
        <translation>&amp;Tracer le bloc sélectionné</translation>
    </message>
    <message>
        <source>&amp;End the trace</source>
        <translation>Ter&amp;miner le traçage</translation>
    </message>
    <message>
        <source>Set up alarm &amp;blocks</source>
        <translation>Régler les &amp;blocs d’alarme</translation>
    </message>
    <message>
        <source>Set up the &amp;silence watch</source>
        <translation>Régler la détection de &amp;silence</translation>
    </message>
    <message>
        <source>&amp;Journal</source>
        <translation>&amp;Journal</translation>
    </message>
    <message>
        <source>&amp;Keys and gestures</source>
        <translation>&amp;Touches et gestes</translation>
    </message>
    <message>
        <source>&amp;About Signalbox</source>
        <translation>À &amp;propos de Signalbox</translation>
    </message>
    <message>
        <source>About Signalbox</source>
        <translation>À propos de Signalbox</translation>
    </message>
    <message>
        <source>Signalbox %1
A management terminal for IEC 62379 networked audio.

Free software under the GNU General Public License, version 3 or later. Built with Qt, Net-SNMP and QCustomPlot.</source>
        <translation>Signalbox %1
Un terminal de gestion pour réseaux audio IEC 62379.

Logiciel libre sous licence publique générale GNU, version 3 ou ultérieure. Réalisé avec Qt, Net-SNMP et QCustomPlot.</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Rétablir&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Change r&amp;ole…</source>
        <translation>&amp;Changer de rôle…</translation>
    </message>
    <message>
        <source>Find a faul&amp;t in the demo</source>
        <translation>Chercher une p&amp;anne dans la démo</translation>
    </message>
    <message>
        <source>&amp;Use this computer</source>
        <translation>&amp;Utiliser cet ordinateur</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Workspace</name>
    <message>
        <source>Presets</source>
        <translation>Préréglages</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routage</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Niveaux</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Bouclage</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarmes</translation>
    </message>
    <message>
        <source>Alarms %L1</source>
        <translation>Alarmes %L1</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Search units, ports, calls and commands</source>
        <translation>Rechercher appareils, ports, appels et commandes</translation>
    </message>
    <message>
        <source>Search  %1</source>
        <translation>Rechercher  %1</translation>
    </message>
</context>
</TS>
