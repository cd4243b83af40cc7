<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated: made by a language model, and not reviewed by a native speaker. -->
<TS version="2.1" language="de_DE" sourcelanguage="en_GB">
<context>
    <name>AccessibleCanvas</name>
    <message>
        <source>on the lit route</source>
        <translation>auf der hervorgehobenen Route</translation>
    </message>
    <message>
        <source>not answering</source>
        <translation>antwortet nicht</translation>
    </message>
    <message>
        <source>answering</source>
        <translation>antwortet</translation>
    </message>
    <message>
        <source>not known to be up</source>
        <translation>nicht als aktiv bekannt</translation>
    </message>
    <message>
        <source>up</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>Cable from %1 to %2</source>
        <translation>Kabel von %1 nach %2</translation>
    </message>
    <message>
        <source>input %1: %2</source>
        <translation>Eingang %1: %2</translation>
    </message>
    <message>
        <source>connected</source>
        <translation>verbunden</translation>
    </message>
    <message>
        <source>being connected</source>
        <translation>wird verbunden</translation>
    </message>
    <message>
        <source>being disconnected</source>
        <translation>wird getrennt</translation>
    </message>
    <message>
        <source>Wire: %1</source>
        <translation>Leitung: %1</translation>
    </message>
</context>
<context>
    <name>AccessibleMatrix</name>
    <message>
        <source>Sources of %1</source>
        <translation>Quellen von %1</translation>
    </message>
    <message>
        <source>Destinations of %1</source>
        <translation>Ziele von %1</translation>
    </message>
    <message>
        <source>collapsed</source>
        <translation>zugeklappt</translation>
    </message>
    <message>
        <source>expanded</source>
        <translation>aufgeklappt</translation>
    </message>
    <message>
        <source>not answering</source>
        <translation>antwortet nicht</translation>
    </message>
    <message>
        <source>no source</source>
        <translation>keine Quelle</translation>
    </message>
    <message>
        <source>fed by %1</source>
        <translation>gespeist von %1</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 nach %2</translation>
    </message>
</context>
<context>
    <name>AddressText</name>
    <message>
        <source>The object identifier in the address is cut short or malformed.</source>
        <translation>Der Objektbezeichner in der Adresse ist unvollständig oder fehlerhaft.</translation>
    </message>
    <message>
        <source>The address does not end with exactly one BER value.</source>
        <translation>Die Adresse endet nicht mit genau einem BER-Wert.</translation>
    </message>
    <message>
        <source>Address type %1 takes %2 octets, not %3.</source>
        <translation>Adresstyp %1 hat %2 Oktette, nicht %3.</translation>
    </message>
    <message>
        <source>The address, or a part of it, is empty.</source>
        <translation>Die Adresse oder ein Teil davon ist leer.</translation>
    </message>
    <message>
        <source>A locator may not itself be of type 0.</source>
        <translation>Ein Locator darf nicht selbst vom Typ 0 sein.</translation>
    </message>
    <message>
        <source>4 or 8</source>
        <translation>4 oder 8</translation>
    </message>
    <message>
        <source>1 to 4</source>
        <translation>1 bis 4</translation>
    </message>
    <message>
        <source>1 to 20</source>
        <translation>1 bis 20</translation>
    </message>
    <message>
        <source>1 or more</source>
        <translation>1 oder mehr</translation>
    </message>
    <message>
        <source>Address type %1 is reserved.</source>
        <translation>Adresstyp %1 ist reserviert.</translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation>Gerät %1</translation>
    </message>
    <message>
        <source>block %1</source>
        <translation>Block %1</translation>
    </message>
    <message>
        <source>IPv4 subnet %1 with mask %2</source>
        <translation>IPv4-Subnetz %1 mit Maske %2</translation>
    </message>
    <message>
        <source>UDP port %1</source>
        <translation>UDP-Port %1</translation>
    </message>
    <message>
        <source>TCP port %1</source>
        <translation>TCP-Port %1</translation>
    </message>
    <message>
        <source>port %1 of protocol %2</source>
        <translation>Port %1 von Protokoll %2</translation>
    </message>
    <message>
        <source>address %1 in domain %2</source>
        <translation>Adresse %1 in Domäne %2</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>the unit whose %1 is %2</source>
        <translation>das Gerät mit %1 gleich %2</translation>
    </message>
    <message>
        <source>the resource whose %1 is %2</source>
        <translation>die Ressource mit %1 gleich %2</translation>
    </message>
    <message>
        <source>URL %1</source>
        <translation>URL %1</translation>
    </message>
    <message>
        <source>NetBIOS name &quot;%1&quot;</source>
        <translation>NetBIOS-Name „%1“</translation>
    </message>
    <message>
        <source>NetBIOS group &quot;%1&quot;</source>
        <translation>NetBIOS-Gruppe „%1“</translation>
    </message>
    <message>
        <source>NSAP %1</source>
        <translation>NSAP %1</translation>
    </message>
    <message>
        <source>NSAP prefix %1</source>
        <translation>NSAP-Präfix %1</translation>
    </message>
    <message>
        <source>E.164 number %1</source>
        <translation>E.164-Nummer %1</translation>
    </message>
    <message>
        <source>service &quot;%1&quot;</source>
        <translation>Dienst „%1“</translation>
    </message>
    <message>
        <source>The address ends inside its locator.</source>
        <translation>Die Adresse endet mitten in ihrem Locator.</translation>
    </message>
</context>
<context>
    <name>Aes3Text</name>
    <message>
        <source>Not indicated</source>
        <translation>Nicht angegeben</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>50/15 µs</source>
        <translation>50/15 µs</translation>
    </message>
    <message>
        <source>ITU-T J.17</source>
        <translation>ITU-T J.17</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Reserviert</translation>
    </message>
    <message>
        <source>Two channels</source>
        <translation>Zweikanal</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Primary and secondary</source>
        <translation>Primär und sekundär</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>One channel at twice the rate</source>
        <translation>Ein Kanal mit doppelter Rate</translation>
    </message>
    <message>
        <source>Multichannel</source>
        <translation>Mehrkanal</translation>
    </message>
    <message>
        <source>User-defined or reserved</source>
        <translation>Benutzerdefiniert oder reserviert</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Not linear PCM</source>
        <translation>Kein lineares PCM</translation>
    </message>
    <message>
        <source>Linear PCM</source>
        <translation>Lineares PCM</translation>
    </message>
    <message>
        <source>CRC</source>
        <translation>CRC</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Korrekt</translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation>Nicht gesendet</translation>
    </message>
    <message>
        <source>Wrong: the other fields may be damaged</source>
        <translation>Falsch: Die übrigen Felder können verfälscht sein</translation>
    </message>
    <message>
        <source>%1, pulled down by 1/1.001</source>
        <translation>%1, Pull-down um 1/1,001</translation>
    </message>
    <message>
        <source>Use</source>
        <translation>Anwendung</translation>
    </message>
    <message>
        <source>Professional</source>
        <translation>Professionell</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Word length</source>
        <translation>Wortbreite</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>Channel mode</source>
        <translation>Kanalmodus</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Emphasis</source>
        <translation>Emphasis</translation>
    </message>
    <message>
        <source>Source clock</source>
        <translation>Quelltakt</translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation>Nicht synchron</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Synchron</translation>
    </message>
    <message>
        <source>Alignment level</source>
        <translation>Bezugspegel</translation>
    </message>
    <message>
        <source>-20 dBFS (SMPTE RP155)</source>
        <translation>-20 dBFS (SMPTE RP155)</translation>
    </message>
    <message>
        <source>-18 dBFS (EBU R68)</source>
        <translation>-18 dBFS (EBU R68)</translation>
    </message>
    <message>
        <source>Reference signal</source>
        <translation>Referenzsignal</translation>
    </message>
    <message>
        <source>Grade %1</source>
        <translation>Klasse %1</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Consumer</source>
        <translation>Consumer</translation>
    </message>
    <message>
        <source>Copyright</source>
        <translation>Kopierschutz</translation>
    </message>
    <message>
        <source>Not asserted</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>Asserted</source>
        <translation>Gesetzt</translation>
    </message>
    <message>
        <source>Channel status takes 24 octets, not %1.</source>
        <translation>Der Kanalstatus hat 24 Oktette, nicht %1.</translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation>Kanalstatus</translation>
    </message>
    <message>
        <source>None received</source>
        <translation>Nicht empfangen</translation>
    </message>
</context>
<context>
    <name>AlarmWords</name>
    <message>
        <source>Unit lost</source>
        <translation>Gerät verloren</translation>
    </message>
    <message>
        <source>Link down</source>
        <translation>Link ausgefallen</translation>
    </message>
    <message>
        <source>Call failed</source>
        <translation>Verbindung gestört</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Übersteuerung</translation>
    </message>
    <message>
        <source>Silence (terminal)</source>
        <translation>Stille (Terminal)</translation>
    </message>
    <message>
        <source>Cannot convert</source>
        <translation>Nicht wandelbar</translation>
    </message>
    <message>
        <source>Over full scale</source>
        <translation>Über 0 dBFS</translation>
    </message>
    <message>
        <source>AES3 invalid</source>
        <translation>AES3 ungültig</translation>
    </message>
    <message>
        <source>Sample slips</source>
        <translation>Sample-Slips</translation>
    </message>
    <message>
        <source>Unit restarted</source>
        <translation>Geräteneustart</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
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
        <translation>Kein Audiogerät</translation>
    </message>
    <message>
        <source>Changes not kept</source>
        <translation>Änderungen nicht gespeichert</translation>
    </message>
</context>
<context>
    <name>AnalyseCommand</name>
    <message>
        <source>A sound file with a steady tone in it: WAV, FLAC, AIFF and others</source>
        <translation>Eine Audiodatei mit einem Dauerton: WAV, FLAC, AIFF und andere</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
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
        <translation>kein Ton</translation>
    </message>
    <message>
        <source>No signal returned: there is no tone in %1.</source>
        <translation>Kein Signal kam zurück: %1 enthält keinen Ton.</translation>
    </message>
</context>
<context>
    <name>ArgumentsText</name>
    <message>
        <source>%1 must be a whole number from %2 to %3</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation>%1 muss eine Zahl von %2 bis %3 sein</translation>
    </message>
    <message>
        <source>Name a command: &quot;signalboxctl --help&quot; lists them.</source>
        <translation>Nennen Sie einen Befehl: „signalboxctl --help“ listet sie auf.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command: &quot;signalboxctl --help&quot; lists them.</source>
        <translation>„%1“ ist kein Befehl: „signalboxctl --help“ listet sie auf.</translation>
    </message>
    <message>
        <source>%1: see &quot;signalboxctl %2 --help&quot;.</source>
        <translation>%1: siehe „signalboxctl %2 --help“.</translation>
    </message>
    <message>
        <source>%1 is required</source>
        <translation>%1 ist erforderlich</translation>
    </message>
    <message>
        <source>This was not expected: %1</source>
        <translation>Unerwartete Angabe: %1</translation>
    </message>
    <message>
        <source>%1 has the wrong number of values</source>
        <translation>%1 hat die falsche Anzahl von Werten</translation>
    </message>
    <message>
        <source>Subcommands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Aufruf</translation>
    </message>
    <message>
        <source>Positionals</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>REQUIRED</source>
        <translation>ERFORDERLICH</translation>
    </message>
    <message>
        <source>Print this help message and exit</source>
        <translation>Diese Hilfe ausgeben und beenden</translation>
    </message>
    <message>
        <source>Display program version information and exit</source>
        <translation>Die Version ausgeben und beenden</translation>
    </message>
</context>
<context>
    <name>CallsCommand</name>
    <message>
        <source>List the calls that start at, pass through or end at these units</source>
        <translation>Verbindungen auflisten, die an diesen Geräten beginnen, enden oder durch sie laufen</translation>
    </message>
    <message>
        <source>List the calls of the whole network</source>
        <translation>Verbindungen des ganzen Netzes auflisten</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>No calls.</source>
        <translation>Keine Verbindungen.</translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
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
        <translation>Name</translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation>Kanalstatus</translation>
    </message>
    <message>
        <source>User data</source>
        <translation>Benutzerdaten</translation>
    </message>
    <message>
        <source>Validity error</source>
        <translation>Validity-Fehler</translation>
    </message>
    <message>
        <source>Phantom power</source>
        <translation>Phantomspeisung</translation>
    </message>
    <message>
        <source>Phantom voltage</source>
        <translation>Phantomspannung</translation>
    </message>
    <message>
        <source>Locked for</source>
        <translation>Synchron seit</translation>
    </message>
    <message>
        <source>Samples inserted</source>
        <translation>Samples eingefügt</translation>
    </message>
    <message>
        <source>Samples dropped</source>
        <translation>Samples verworfen</translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation>Blendzeit</translation>
    </message>
    <message>
        <source>Fade now</source>
        <translation>Jetzt blenden</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Prepared level</source>
        <translation>Nächster Pegel</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Apply staged</source>
        <translation>Vorbereitetes anwenden</translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation>Kopieren von</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Staged gain</source>
        <translation>Vorbereitete Verstärkung</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Staged phase</source>
        <translation>Vorbereitete Phase</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Sequenz</translation>
    </message>
    <message>
        <source>Main level</source>
        <translation>Hauptpegel</translation>
    </message>
    <message>
        <source>Main level at start</source>
        <translation>Hauptpegel bei Start</translation>
    </message>
    <message>
        <source>Main level at stop</source>
        <translation>Hauptpegel bei Stopp</translation>
    </message>
    <message>
        <source>Main fade time</source>
        <translation>Hauptblendzeit</translation>
    </message>
    <message>
        <source>Clip level</source>
        <translation>Clip-Pegel</translation>
    </message>
    <message>
        <source>Clip level at start</source>
        <translation>Clip-Pegel bei Start</translation>
    </message>
    <message>
        <source>Clip level at stop</source>
        <translation>Clip-Pegel bei Stopp</translation>
    </message>
    <message>
        <source>Clip fade time</source>
        <translation>Clip-Blendzeit</translation>
    </message>
    <message>
        <source>Start delay</source>
        <translation>Startverzögerung</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Springen</translation>
    </message>
    <message>
        <source>Track</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Sequence name</source>
        <translation>Sequenzname</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Attack</source>
        <translation>Attack</translation>
    </message>
    <message>
        <source>Make-up gain</source>
        <translation>Aufholverstärkung</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Release</translation>
    </message>
    <message>
        <source>Recovery mode</source>
        <translation>Release-Modus</translation>
    </message>
    <message>
        <source>Quality</source>
        <translation>Qualität</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>Wandeln</translation>
    </message>
    <message>
        <source>Dither</source>
        <translation>Dither</translation>
    </message>
    <message>
        <source>Output format</source>
        <translation>Ausgangsformat</translation>
    </message>
    <message>
        <source>Conversion error</source>
        <translation>Wandlungsfehler</translation>
    </message>
    <message>
        <source>Watches for</source>
        <translation>Überwacht</translation>
    </message>
    <message>
        <source>Warn after</source>
        <translation>Warnung nach</translation>
    </message>
    <message>
        <source>Fail after</source>
        <translation>Störung nach</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Scharf</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Mapped format</source>
        <translation>Zugeordnetes Format</translation>
    </message>
    <message>
        <source>There is no object called &quot;%1&quot;.</source>
        <translation>Es gibt kein Objekt namens „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong index: write %2.</source>
        <translation>„%1“ hat den falschen Index: Schreiben Sie %2.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation>Hersteller</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Up-time</source>
        <translation>Betriebszeit</translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation>Kennung</translation>
    </message>
    <message>
        <source>Block type</source>
        <translation>Blocktyp</translation>
    </message>
    <message>
        <source>Source block</source>
        <translation>Quellblock</translation>
    </message>
    <message>
        <source>Source output</source>
        <translation>Quellausgang</translation>
    </message>
    <message>
        <source>Mode enabled</source>
        <translation>Modus freigegeben</translation>
    </message>
    <message>
        <source>Management call limit</source>
        <translation>Max. Managementverbindungen</translation>
    </message>
    <message>
        <source>Privilege</source>
        <translation>Berechtigung</translation>
    </message>
    <message>
        <source>Reserved calls</source>
        <translation>Reservierte Verbindungen</translation>
    </message>
    <message>
        <source>Calls present</source>
        <translation>Bestehende Verbindungen</translation>
    </message>
    <message>
        <source>Link state</source>
        <translation>Linkzustand</translation>
    </message>
    <message>
        <source>Address type</source>
        <translation>Adresstyp</translation>
    </message>
    <message>
        <source>Partner address type</source>
        <translation>Adresstyp der Gegenstelle</translation>
    </message>
    <message>
        <source>Partner</source>
        <translation>Gegenstelle</translation>
    </message>
    <message>
        <source>Barred</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Network port</source>
        <translation>Netzport</translation>
    </message>
    <message>
        <source>Port input</source>
        <translation>Porteingang</translation>
    </message>
    <message>
        <source>Package size</source>
        <translation>Paketgröße</translation>
    </message>
    <message>
        <source>Package rate</source>
        <translation>Paketrate</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Connected for</source>
        <translation>Verbunden seit</translation>
    </message>
    <message>
        <source>Next call</source>
        <translation>Nächste Verbindung</translation>
    </message>
    <message>
        <source>Port output</source>
        <translation>Portausgang</translation>
    </message>
    <message>
        <source>Source address type</source>
        <translation>Quelladresstyp</translation>
    </message>
    <message>
        <source>Source address</source>
        <translation>Quelladresse</translation>
    </message>
    <message>
        <source>Times connected</source>
        <translation>Verbindungsaufbauten</translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation>Dauerhaft</translation>
    </message>
    <message>
        <source>Destination block</source>
        <translation>Zielblock</translation>
    </message>
    <message>
        <source>Destination input</source>
        <translation>Zieleingang</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Listener</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Supervisor</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Niedrigste</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Niedrig</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Hoch</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Höchste</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop at end</source>
        <translation>Stopp am Ende</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Übersteuerung</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Deaktiviert</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Schließt</translation>
    </message>
    <message>
        <source>Link down</source>
        <translation>Kein Link</translation>
    </message>
    <message>
        <source>Link up</source>
        <translation>Link aktiv</translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation>Punkt zu Punkt</translation>
    </message>
    <message>
        <source>Peer group</source>
        <translation>Peer-Gruppe</translation>
    </message>
    <message>
        <source>Shared media</source>
        <translation>Geteiltes Medium</translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation>Tunnel</translation>
    </message>
    <message>
        <source>Ready to connect</source>
        <translation>Verbindungsbereit</translation>
    </message>
    <message>
        <source>Connection requested</source>
        <translation>Verbindung angefordert</translation>
    </message>
    <message>
        <source>Terminating</source>
        <translation>Wird beendet</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Pending</source>
        <translation>Ausstehend</translation>
    </message>
    <message>
        <source>Inactive</source>
        <translation>Inaktiv</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Abgeschlossen</translation>
    </message>
    <message>
        <source>Call proceeding</source>
        <translation>Aufbau läuft</translation>
    </message>
    <message>
        <source>Received offer</source>
        <translation>Angebot erhalten</translation>
    </message>
    <message>
        <source>Accepted offer</source>
        <translation>Angebot angenommen</translation>
    </message>
    <message>
        <source>Reservation requested</source>
        <translation>Reservierung angefordert</translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation>Wird getrennt</translation>
    </message>
    <message>
        <source>Transferred</source>
        <translation>Übergeben</translation>
    </message>
    <message>
        <source>Trunk address</source>
        <translation>Trunk-Adresse</translation>
    </message>
    <message>
        <source>Trunk problem</source>
        <translation>Trunk-Störung</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Umlaufzeit</translation>
    </message>
    <message>
        <source>Loss per million</source>
        <translation>Verlust pro Million</translation>
    </message>
    <message>
        <source>Repaired</source>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>Not repaired</source>
        <translation>Nicht repariert</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>Sound device</source>
        <translation>Audiogerät</translation>
    </message>
    <message>
        <source>Device problem</source>
        <translation>Störung des Audiogeräts</translation>
    </message>
    <message>
        <source>Saving problem</source>
        <translation>Störung beim Speichern</translation>
    </message>
</context>
<context>
    <name>CauseText</name>
    <message>
        <source>No such source at that address</source>
        <translation>Keine solche Quelle unter dieser Adresse</translation>
    </message>
    <message>
        <source>No route to the transit network</source>
        <translation>Keine Route zum Transitnetz</translation>
    </message>
    <message>
        <source>No route to the other unit</source>
        <translation>Keine Route zur Gegenstelle</translation>
    </message>
    <message>
        <source>The channel is not acceptable</source>
        <translation>Der Kanal ist nicht annehmbar</translation>
    </message>
    <message>
        <source>Displaced by another call</source>
        <translation>Von einer anderen Verbindung verdrängt</translation>
    </message>
    <message>
        <source>Displaced by another call, for which the channel is reserved</source>
        <translation>Von einer anderen Verbindung verdrängt, für die der Kanal reserviert ist</translation>
    </message>
    <message>
        <source>Cleared normally</source>
        <translation>Regulär getrennt</translation>
    </message>
    <message>
        <source>The port is busy</source>
        <translation>Der Port ist belegt</translation>
    </message>
    <message>
        <source>The other unit is not responding</source>
        <translation>Die Gegenstelle antwortet nicht</translation>
    </message>
    <message>
        <source>The other unit did not accept the call in time</source>
        <translation>Die Gegenstelle hat die Verbindung nicht rechtzeitig angenommen</translation>
    </message>
    <message>
        <source>The other unit is absent</source>
        <translation>Die Gegenstelle ist nicht vorhanden</translation>
    </message>
    <message>
        <source>The call was rejected</source>
        <translation>Die Verbindung wurde abgewiesen</translation>
    </message>
    <message>
        <source>The address has changed</source>
        <translation>Die Adresse hat sich geändert</translation>
    </message>
    <message>
        <source>Redirected to another address</source>
        <translation>An eine andere Adresse umgeleitet</translation>
    </message>
    <message>
        <source>Rejected by a feature of the other unit</source>
        <translation>Von einer Funktion der Gegenstelle abgewiesen</translation>
    </message>
    <message>
        <source>The route loops or is too long</source>
        <translation>Die Route bildet eine Schleife oder ist zu lang</translation>
    </message>
    <message>
        <source>The other unit is out of order</source>
        <translation>Die Gegenstelle ist außer Betrieb</translation>
    </message>
    <message>
        <source>The address is malformed or incomplete</source>
        <translation>Die Adresse ist fehlerhaft oder unvollständig</translation>
    </message>
    <message>
        <source>A requested facility was refused</source>
        <translation>Ein angefordertes Leistungsmerkmal wurde abgelehnt</translation>
    </message>
    <message>
        <source>Cleared, with no reason given</source>
        <translation>Ohne Angabe eines Grundes getrennt</translation>
    </message>
    <message>
        <source>No capacity is free on the route</source>
        <translation>Auf der Route ist keine Kapazität frei</translation>
    </message>
    <message>
        <source>A link on the route is down</source>
        <translation>Ein Link auf der Route ist ausgefallen</translation>
    </message>
    <message>
        <source>A temporary failure in the network</source>
        <translation>Eine vorübergehende Störung im Netz</translation>
    </message>
    <message>
        <source>A switch is congested</source>
        <translation>Ein Switch ist überlastet</translation>
    </message>
    <message>
        <source>The requested channel is not available</source>
        <translation>Der angeforderte Kanal ist nicht verfügbar</translation>
    </message>
    <message>
        <source>Blocked by a connection of higher privilege</source>
        <translation>Durch eine Verbindung mit höherer Berechtigung blockiert</translation>
    </message>
    <message>
        <source>A unit has run out of resources</source>
        <translation>Ein Gerät hat keine Ressourcen mehr</translation>
    </message>
    <message>
        <source>The quality of service is not available</source>
        <translation>Die Dienstgüte ist nicht verfügbar</translation>
    </message>
    <message>
        <source>The facility is not subscribed to</source>
        <translation>Das Leistungsmerkmal ist nicht freigeschaltet</translation>
    </message>
    <message>
        <source>Outgoing calls are barred</source>
        <translation>Abgehende Verbindungen sind gesperrt</translation>
    </message>
    <message>
        <source>Incoming calls are barred</source>
        <translation>Ankommende Verbindungen sind gesperrt</translation>
    </message>
    <message>
        <source>The call is not authorised</source>
        <translation>Die Verbindung ist nicht zugelassen</translation>
    </message>
    <message>
        <source>The format is not available at present</source>
        <translation>Das Format ist derzeit nicht verfügbar</translation>
    </message>
    <message>
        <source>The service is not available</source>
        <translation>Der Dienst ist nicht verfügbar</translation>
    </message>
    <message>
        <source>The format is not supported</source>
        <translation>Das Format wird nicht unterstützt</translation>
    </message>
    <message>
        <source>The facility is not implemented</source>
        <translation>Das Leistungsmerkmal ist nicht implementiert</translation>
    </message>
    <message>
        <source>The service is not implemented</source>
        <translation>Der Dienst ist nicht implementiert</translation>
    </message>
    <message>
        <source>The call is not known</source>
        <translation>Die Verbindung ist unbekannt</translation>
    </message>
    <message>
        <source>The source and the destination are incompatible</source>
        <translation>Die Quelle und das Ziel sind nicht kompatibel</translation>
    </message>
    <message>
        <source>A signalling message was invalid</source>
        <translation>Eine Signalisierungsnachricht war ungültig</translation>
    </message>
    <message>
        <source>The request lacks something that it needs</source>
        <translation>Der Anforderung fehlt eine nötige Angabe</translation>
    </message>
    <message>
        <source>A signalling message was of an unknown type</source>
        <translation>Eine Signalisierungsnachricht hatte einen unbekannten Typ</translation>
    </message>
    <message>
        <source>A signalling element was of an unknown type</source>
        <translation>Ein Signalisierungselement hatte einen unbekannten Typ</translation>
    </message>
    <message>
        <source>A signalling element was invalid</source>
        <translation>Ein Signalisierungselement war ungültig</translation>
    </message>
    <message>
        <source>A signalling message did not fit the state of the call</source>
        <translation>Eine Signalisierungsnachricht passte nicht zum Zustand der Verbindung</translation>
    </message>
    <message>
        <source>The call timed out</source>
        <translation>Die Wartezeit der Verbindung ist abgelaufen</translation>
    </message>
    <message>
        <source>A signalling error</source>
        <translation>Ein Signalisierungsfehler</translation>
    </message>
    <message>
        <source>A failure in another network</source>
        <translation>Eine Störung in einem anderen Netz</translation>
    </message>
    <message>
        <source>Q.850 cause %1</source>
        <translation>Q.850-Ursache %1</translation>
    </message>
    <message>
        <source>A cause of the maker&apos;s own (%1)</source>
        <translation>Eine herstellereigene Ursache (%1)</translation>
    </message>
</context>
<context>
    <name>Caution</name>
    <message>
        <source>No call is known to cross it.</source>
        <translation>Soweit bekannt, läuft keine Verbindung darüber.</translation>
    </message>
    <message>
        <source>Calls that cross it: %1, of which important: %2. The unit reroutes those that it can, and ends the rest. Drain the port first to move them safely.</source>
        <translation>Verbindungen darüber: %1, davon wichtig: %2. Das Gerät leitet um, was es kann, und beendet den Rest. Räumen Sie den Port zuerst, um sie sicher umzulegen.</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>Phantom power can damage ribbon microphones and unbalanced equipment, and switching it makes a loud thump. Close the fader first.</source>
        <translation>Phantomspeisung kann Bändchenmikrofone und unsymmetrische Geräte beschädigen, und beim Schalten knackt es laut. Schließen Sie zuerst den Fader.</translation>
    </message>
    <message>
        <source>Switch phantom power on for %1?</source>
        <translation>Phantomspeisung für %1 einschalten?</translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>Switch phantom power off for %1?</source>
        <translation>Phantomspeisung für %1 ausschalten?</translation>
    </message>
    <message>
        <source>A microphone that needs it will go silent.</source>
        <translation>Ein Mikrofon, das sie braucht, verstummt.</translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation>Ausschalten</translation>
    </message>
    <message>
        <source>Change the phantom power of %1 to %2?</source>
        <translation>Phantomspeisung von %1 auf %2 ändern?</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Close %1?</source>
        <translation>%1 schließen?</translation>
    </message>
    <message>
        <source>Close port</source>
        <translation>Port schließen</translation>
    </message>
    <message>
        <source>Change the state of this call on %1?</source>
        <translation>Zustand dieser Verbindung an %1 ändern?</translation>
    </message>
    <message>
        <source>Every destination that it feeds from here may lose its audio.</source>
        <translation>Jedes Ziel, das sie von hier aus speist, kann sein Signal verlieren.</translation>
    </message>
</context>
<context>
    <name>ChartText</name>
    <message>
        <source>%1, earlier</source>
        <translation>%1, früher</translation>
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
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Phase response</source>
        <translation>Phasengang</translation>
    </message>
    <message>
        <source>Spectrum of the tone</source>
        <translation>Spektrum des Tons</translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation>Impulsantwort</translation>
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
        <translation>Das zu prüfende Gerät: Host, Host:Port oder [IPv6]:Port</translation>
    </message>
    <message>
        <source>Do not subscribe to status pages, and so send no Set</source>
        <translation>Keine Statusseiten abonnieren und somit kein Set senden</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
</context>
<context>
    <name>ClearCommand</name>
    <message>
        <source>The destination unit</source>
        <translation>Das Zielgerät</translation>
    </message>
    <message>
        <source>Its block, by id or port name, as BLOCK or BLOCK.INPUT</source>
        <translation>Sein Block, per ID oder Portname, als BLOCK oder BLOCK.INPUT</translation>
    </message>
    <message>
        <source>%1 is cleared.</source>
        <translation>%1 ist getrennt.</translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>Discover a network from one or more units</source>
        <translation>Ein Netz ausgehend von einem oder mehreren Geräten erkunden</translation>
    </message>
    <message>
        <source>Read objects</source>
        <translation>Objekte lesen</translation>
    </message>
    <message>
        <source>Write objects in one request, and read them back</source>
        <translation>Objekte in einer Anfrage schreiben und zurücklesen</translation>
    </message>
    <message>
        <source>Follow levels, changes and alarms</source>
        <translation>Pegel, Änderungen und Alarme mitverfolgen</translation>
    </message>
    <message>
        <source>Report where a unit departs from the standards</source>
        <translation>Melden, wo ein Gerät von den Normen abweicht</translation>
    </message>
    <message>
        <source>Run reference units</source>
        <translation>Referenzgeräte ausführen</translation>
    </message>
    <message>
        <source>Save a preset, compare the plant with it, or recall it</source>
        <translation>Ein Preset speichern, mit der Anlage vergleichen oder abrufen</translation>
    </message>
    <message>
        <source>Connect a source to a destination</source>
        <translation>Eine Quelle auf ein Ziel schalten</translation>
    </message>
    <message>
        <source>End the call to a destination</source>
        <translation>Die Verbindung zu einem Ziel trennen</translation>
    </message>
    <message>
        <source>List calls and their routes</source>
        <translation>Verbindungen und ihre Routen auflisten</translation>
    </message>
    <message>
        <source>Follow a signal upstream, and say where it stops</source>
        <translation>Ein Signal zurückverfolgen und angeben, wo es abreißt</translation>
    </message>
    <message>
        <source>Export or import port names as CSV</source>
        <translation>Portnamen als CSV exportieren oder importieren</translation>
    </message>
    <message>
        <source>Bar a network port and move its calls</source>
        <translation>Einen Netzport sperren und seine Verbindungen umlegen</translation>
    </message>
    <message>
        <source>Line up a path, and give a verdict</source>
        <translation>Eine Strecke einmessen und bewerten</translation>
    </message>
    <message>
        <source>Measure a recorded tone</source>
        <translation>Einen aufgenommenen Ton messen</translation>
    </message>
    <message>
        <source>Explain a format, or octets from a capture</source>
        <translation>Ein Format oder Oktette aus einem Mitschnitt erklären</translation>
    </message>
    <message>
        <source>Write the SMIv2 modules</source>
        <translation>Die SMIv2-Module schreiben</translation>
    </message>
    <message>
        <source>Manage IEC 62379 networked audio.</source>
        <translation>Audionetze nach IEC 62379 verwalten.</translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 refused, failed or different; 2 bad usage, value or file; 3 no answer.</source>
        <translation>Exit-Status: 0 erledigt; 1 abgelehnt, fehlgeschlagen oder abweichend; 2 Aufruf, Wert oder Datei fehlerhaft; 3 keine Antwort.</translation>
    </message>
    <message>
        <source>Print JSON, and nothing else, on standard output</source>
        <translation>Ausschließlich JSON auf die Standardausgabe schreiben</translation>
    </message>
    <message>
        <source>Not all of the output could be written.</source>
        <translation>Die Ausgabe konnte nicht vollständig geschrieben werden.</translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>The blocks of %1 have changed since the preset was stored: %2.</source>
        <translation>Die Blöcke von %1 haben sich seit dem Speichern des Presets geändert: %2.</translation>
    </message>
    <message>
        <source>Block %1 is not as it was when this was stored.</source>
        <translation>Block %1 ist nicht mehr so wie beim Speichern.</translation>
    </message>
    <message>
        <source>Phantom power changes on %1 / %2, which can harm what is plugged in.</source>
        <translation>Die Phantomspeisung an %1 / %2 ändert sich; das kann Angeschlossenes beschädigen.</translation>
    </message>
    <message>
        <source>The call to %1 / %2 is important, and goes off air.</source>
        <translation>Die Verbindung zu %1 / %2 ist wichtig und geht von Sendung.</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Erfordert die Rolle %1.</translation>
    </message>
    <message>
        <source>It was fed from a network port by no known call.</source>
        <translation>Der Eingang wurde ohne bekannte Verbindung von einem Netzport gespeist.</translation>
    </message>
    <message>
        <source>%1 is not answering.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 is not among the units found.</source>
        <translation>%1 ist nicht unter den gefundenen Geräten.</translation>
    </message>
    <message>
        <source>%1 is taken for %2 only because it has the same address.</source>
        <translation>%1 gilt nur wegen der gleichen Adresse als %2.</translation>
    </message>
    <message>
        <source>%1 has another identifier now, and is matched by its name.</source>
        <translation>%1 hat jetzt eine andere Kennung und wird über den Namen zugeordnet.</translation>
    </message>
</context>
<context>
    <name>ComputerText</name>
    <message>
        <source>This computer has no sound card. Plug one in, and try again.</source>
        <translation>Dieser Computer hat keine Soundkarte. Schließen Sie eine an und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Out %1</source>
        <translation>Ausgang %1</translation>
    </message>
    <message>
        <source>The JACK ports &quot;%1&quot;</source>
        <translation>Die JACK-Ports „%1“</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot;</source>
        <translation>Die Soundkarte „%1“</translation>
    </message>
    <message>
        <source>A trunk that listens on %1</source>
        <translation>Ein Trunk, der auf %1 wartet</translation>
    </message>
    <message>
        <source>A trunk that calls %1</source>
        <translation>Ein Trunk, der %1 anruft</translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>No answer from %1: the gateway is silent, or has no route to that unit.</source>
        <translation>Keine Antwort von %1: Das Gateway schweigt oder hat keine Route zu diesem Gerät.</translation>
    </message>
    <message>
        <source>No answer from %1: check the address and the community, since a unit ignores a wrong one.</source>
        <translation>Keine Antwort von %1: Prüfen Sie die Adresse und die Community, denn eine falsche ignoriert das Gerät.</translation>
    </message>
    <message>
        <source>Cannot reach %1: no host has that name.</source>
        <translation>%1 ist nicht erreichbar: Kein Host hat diesen Namen.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>Wait for each attempt (default: 1)</source>
        <translation>Wartezeit je Versuch (Vorgabe: 1)</translation>
    </message>
    <message>
        <source>Further attempts after the first (default: 2)</source>
        <translation>Weitere Versuche nach dem ersten (Vorgabe: 2)</translation>
    </message>
    <message>
        <source>Follow partners only in these ranges (default: those around the units named)</source>
        <translation>Gegenstellen nur in diesen Bereichen verfolgen (Vorgabe: die Bereiche um die genannten Geräte)</translation>
    </message>
    <message>
        <source>%1 found, %2 to try</source>
        <translation>%1 gefunden, %2 ausstehend</translation>
    </message>
    <message>
        <source>%1 has no block &quot;%2&quot;.</source>
        <translation>%1 hat keinen Block „%2“.</translation>
    </message>
    <message>
        <source>%1 has several ports called &quot;%2&quot;: give the block&apos;s id.</source>
        <translation>%1 hat mehrere Ports namens „%2“: Geben Sie die Block-ID an.</translation>
    </message>
    <message>
        <source>Block %1 has several inputs: name one, as in %1.%2.</source>
        <translation>Block %1 hat mehrere Eingänge: Nennen Sie einen, etwa %1.%2.</translation>
    </message>
    <message>
        <source>%1 has no input &quot;%2&quot;.</source>
        <translation>%1 hat keinen Eingang „%2“.</translation>
    </message>
</context>
<context>
    <name>CrawlCommand</name>
    <message>
        <source>Where to start: host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>Startpunkt: Host[:Port], [IPv6]:Port oder flexilink://Host[/EUI-64]</translation>
    </message>
    <message>
        <source>The crawl was cancelled, so the list is not whole.</source>
        <translation>Die Netzsuche wurde abgebrochen; die Liste ist daher unvollständig.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ort</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Cable from</source>
        <translation>Kabel von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>barred</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>Video port</source>
        <translation>Videoport</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Unreached: %1: %2</source>
        <translation>Nicht erreicht: %1: %2</translation>
    </message>
    <message>
        <source>Units: %1. Cables: %2. Unreached: %3.</source>
        <translation>Geräte: %1. Kabel: %2. Nicht erreicht: %3.</translation>
    </message>
</context>
<context>
    <name>CredentialArguments</name>
    <message>
        <source>SNMP version (default: 3 with a user; else 2c, then 1 if that gets no answer)</source>
        <translation>SNMP-Version (Vorgabe: 3 mit Benutzer; sonst 2c und, wenn keine Antwort kommt, 1)</translation>
    </message>
    <message>
        <source>Community (default: $SIGNALBOX_COMMUNITY, or public)</source>
        <translation>Community (Vorgabe: $SIGNALBOX_COMMUNITY oder public)</translation>
    </message>
    <message>
        <source>SNMPv3 user (default: $SIGNALBOX_USER)</source>
        <translation>SNMPv3-Benutzer (Vorgabe: $SIGNALBOX_USER)</translation>
    </message>
    <message>
        <source>noAuthNoPriv, authNoPriv or authPriv (default: as the passwords given)</source>
        <translation>noAuthNoPriv, authNoPriv oder authPriv (Vorgabe: je nach angegebenen Passwörtern)</translation>
    </message>
    <message>
        <source>MD5, SHA, SHA-224, SHA-256, SHA-384 or SHA-512 (default: SHA-256)</source>
        <translation>MD5, SHA, SHA-224, SHA-256, SHA-384 oder SHA-512 (Vorgabe: SHA-256)</translation>
    </message>
    <message>
        <source>Authentication password (default: $SIGNALBOX_AUTH_PASSWORD)</source>
        <translation>Authentifizierungspasswort (Vorgabe: $SIGNALBOX_AUTH_PASSWORD)</translation>
    </message>
    <message>
        <source>DES, AES, AES-192 or AES-256 (default: AES)</source>
        <translation>DES, AES, AES-192 oder AES-256 (Vorgabe: AES)</translation>
    </message>
    <message>
        <source>Privacy password (default: $SIGNALBOX_PRIV_PASSWORD)</source>
        <translation>Verschlüsselungspasswort (Vorgabe: $SIGNALBOX_PRIV_PASSWORD)</translation>
    </message>
    <message>
        <source>Take credentials, scope and labels from a site, and its secrets from the keychain</source>
        <translation>Zugangsdaten, Suchbereich und Beschriftungen aus einem Standort nehmen, seine Passwörter aus dem Schlüsselbund</translation>
    </message>
    <message>
        <source>The site&apos;s role to write with (default: its lowest above listener)</source>
        <translation>Rolle des Standorts zum Schreiben (Vorgabe: seine niedrigste über listener)</translation>
    </message>
    <message>
        <source>SNMP version &quot;%1&quot; is not supported: use 1, 2c or 3.</source>
        <translation>SNMP-Version „%1“ wird nicht unterstützt: Verwenden Sie 1, 2c oder 3.</translation>
    </message>
    <message>
        <source>--role needs --site: a credential that is given by itself has whatever privilege the unit grants it.</source>
        <translation>--role erfordert --site: Einzeln angegebene Zugangsdaten haben die Berechtigung, die das Gerät ihnen gewährt.</translation>
    </message>
    <message>
        <source>The site has no credential for the %1 role.</source>
        <translation>Der Standort hat keine Zugangsdaten für die Rolle %1.</translation>
    </message>
    <message>
        <source>No keychain holds the secret of the site&apos;s %1 role: give it with -c, or with -A and -X, or in the environment.</source>
        <translation>Kein Schlüsselbund enthält das Passwort der Rolle %1 dieses Standorts: Geben Sie es mit -c, mit -A und -X oder in der Umgebung an.</translation>
    </message>
</context>
<context>
    <name>CredentialOptionsText</name>
    <message>
        <source>The security level must be noAuthNoPriv, authNoPriv or authPriv.</source>
        <translation>Die Sicherheitsstufe muss noAuthNoPriv, authNoPriv oder authPriv sein.</translation>
    </message>
    <message>
        <source>Users and their passwords need SNMP version 3.</source>
        <translation>Benutzer und ihre Passwörter erfordern SNMP-Version 3.</translation>
    </message>
    <message>
        <source>SNMP version 3 needs a user: give -u, or set SIGNALBOX_USER.</source>
        <translation>SNMP-Version 3 braucht einen Benutzer: Geben Sie -u an oder setzen Sie SIGNALBOX_USER.</translation>
    </message>
    <message>
        <source>That security level needs a protocol other than &quot;none&quot;.</source>
        <translation>Diese Sicherheitsstufe braucht ein anderes Protokoll als „none“.</translation>
    </message>
</context>
<context>
    <name>CsvFileText</name>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation>Tabellen (*.csv *.tsv *.txt)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>CsvText</name>
    <message>
        <source>This is a workbook. Save it as CSV.</source>
        <translation>Dies ist eine Arbeitsmappe. Speichern Sie sie als CSV.</translation>
    </message>
    <message>
        <source>The file is damaged: it is not the Unicode that it claims to be.</source>
        <translation>Die Datei ist beschädigt: Sie enthält nicht das Unicode, das sie angibt.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8, though the rest seems to be. Save the file again as CSV UTF-8.</source>
        <translation>Zeile %1 ist kein UTF-8, der Rest anscheinend schon. Speichern Sie die Datei erneut als CSV UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation>Dies ist keine Textdatei.</translation>
    </message>
    <message>
        <source>Line %1 opens a quotation that is never closed.</source>
        <translation>Zeile %1 öffnet ein Anführungszeichen, das nie geschlossen wird.</translation>
    </message>
    <message>
        <source>Line %1 has more than one column called &quot;%2&quot;.</source>
        <translation>Zeile %1 hat mehr als eine Spalte namens „%2“.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>No row has the headings %1.</source>
        <translation>Keine Zeile hat die Überschriften %1.</translation>
    </message>
</context>
<context>
    <name>DecodeCommand</name>
    <message>
        <source>format, address, page, flow, message or cell</source>
        <translation>format, address, page, flow, message oder cell</translation>
    </message>
    <message>
        <source>For a format its OID; for a page its group (1 to 3, or its name) and then its octets; otherwise the octets, in hexadecimal</source>
        <translation>Bei einem Format seine OID; bei einer Seite ihre Gruppe (1 bis 3 oder ihr Name) und dann ihre Oktette; sonst die Oktette, hexadezimal</translation>
    </message>
    <message>
        <source>Of a cell: 8, 16, 24, 32 (default) or 48</source>
        <translation>Bei einer Zelle: 8, 16, 24, 32 (Vorgabe) oder 48</translation>
    </message>
    <message>
        <source>Of a cell (default: 2)</source>
        <translation>Bei einer Zelle (Vorgabe: 2)</translation>
    </message>
    <message>
        <source>Of a cell (default: temporal, or multi for more channels than a cell holds)</source>
        <translation>Bei einer Zelle (Vorgabe: temporal, oder multi bei mehr Kanälen, als eine Zelle fasst)</translation>
    </message>
    <message>
        <source>The cell has no B, C, U and V bits</source>
        <translation>Die Zelle hat keine B-, C-, U- und V-Bits</translation>
    </message>
    <message>
        <source>The cell has no sequencing and protection bits</source>
        <translation>Die Zelle hat keine Folge- und Schutzbits</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an OID, such as 1.0.62379.2.2.1.3.2.2.24.48000.</source>
        <translation>„%1“ ist keine OID wie 1.0.62379.2.2.1.3.2.2.24.48000.</translation>
    </message>
    <message>
        <source>Cannot decode &quot;%1&quot;: use format, address, page, flow, message or cell.</source>
        <translation>„%1“ lässt sich nicht dekodieren: Verwenden Sie format, address, page, flow, message oder cell.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a page group: use 1 (audioPorts), 2 (standardAudioBlocks) or 3 (audioAlarms).</source>
        <translation>„%1“ ist keine Seitengruppe: Verwenden Sie 1 (audioPorts), 2 (standardAudioBlocks) oder 3 (audioAlarms).</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a packing: use temporal, multi or channel.</source>
        <translation>„%1“ ist keine Packungsart: Verwenden Sie temporal, multi oder channel.</translation>
    </message>
</context>
<context>
    <name>DeviceKeeper</name>
    <message>
        <source>The JACK server &quot;%1&quot; has stopped answering.</source>
        <translation>Der JACK-Server „%1“ antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; is unplugged, or does not answer.</source>
        <translation>Die Soundkarte „%1“ ist abgezogen oder antwortet nicht.</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; is absent. %2</source>
        <translation>Die Soundkarte „%1“ fehlt. %2</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; has no input channel %2.</source>
        <translation>Die Soundkarte „%1“ hat keinen Eingangskanal %2.</translation>
    </message>
    <message>
        <source>The sound card &quot;%1&quot; has no output channel %2.</source>
        <translation>Die Soundkarte „%1“ hat keinen Ausgangskanal %2.</translation>
    </message>
</context>
<context>
    <name>Devices</name>
    <message>
        <source>Another port has the JACK name &quot;%1&quot; too.</source>
        <translation>Ein anderer Port hat ebenfalls den JACK-Namen „%1“.</translation>
    </message>
    <message>
        <source>Output %1 of the card &quot;%2&quot; is used twice.</source>
        <translation>Ausgang %1 der Karte „%2“ wird doppelt verwendet.</translation>
    </message>
</context>
<context>
    <name>DiagramProjection</name>
    <message>
        <source>%1, from %2</source>
        <translation>%1, von %2</translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation>%1, Eingang %2</translation>
    </message>
    <message>
        <source>%1, output %2</source>
        <translation>%1, Ausgang %2</translation>
    </message>
    <message>
        <source>%1, block %2</source>
        <translation>%1, Block %2</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Phantom</source>
        <translation>Phantom</translation>
    </message>
    <message>
        <source>Selector</source>
        <translation>Umschalter</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation>Schwelle %1</translation>
    </message>
    <message>
        <source>Bypassed</source>
        <translation>Bypass</translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation>Ausgeschaltet</translation>
    </message>
    <message>
        <source>Overload above %1</source>
        <translation>Übersteuert ab %1</translation>
    </message>
    <message>
        <source>Silence below %1</source>
        <translation>Stille unter %1</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>staged</source>
        <translation>vorbereitet</translation>
    </message>
    <message>
        <source>Calls not reported</source>
        <translation>Verbindungen unbekannt</translation>
    </message>
    <message>
        <source>No calls</source>
        <translation>Keine Verbindungen</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>From the network</source>
        <translation>Aus dem Netz</translation>
    </message>
    <message>
        <source>To %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>To the network</source>
        <translation>Ins Netz</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 nach %2</translation>
    </message>
    <message numerus="yes">
        <source>%n paths open</source>
        <translation>
            <numerusform>%n Punkt offen</numerusform>
            <numerusform>%n Punkte offen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1, then %2</source>
        <extracomment>A limiter&apos;s threshold, and its make-up gain.</extracomment>
        <translation>%1, dann %2</translation>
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
        <translation>%1, Ausgang %2</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>%1 / block %2</source>
        <translation>%1 / Block %2</translation>
    </message>
    <message>
        <source>Call from %1</source>
        <translation>Verbindung von %1</translation>
    </message>
    <message>
        <source>Source of input %1</source>
        <translation>Quelle von Eingang %1</translation>
    </message>
    <message>
        <source>%1 of input %2</source>
        <translation>%1 von Eingang %2</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 von %2 auf %3</translation>
    </message>
    <message>
        <source>Mode: %1</source>
        <translation>Modus: %1</translation>
    </message>
    <message>
        <source>Not there</source>
        <translation>Nicht vorhanden</translation>
    </message>
    <message>
        <source>%1, failed</source>
        <translation>%1, fehlgeschlagen</translation>
    </message>
</context>
<context>
    <name>DrainCommand</name>
    <message>
        <source>The unit to be worked on</source>
        <translation>Das Gerät, an dem gearbeitet werden soll</translation>
    </message>
    <message>
        <source>A network port, by id or name, or &quot;all&quot;</source>
        <translation>Ein Netzport, per ID oder Name, oder „all“</translation>
    </message>
    <message>
        <source>Moved: %1</source>
        <translation>Umgelegt: %1</translation>
    </message>
    <message>
        <source>Cannot move: %1: %2</source>
        <translation>Nicht umlegbar: %1: %2</translation>
    </message>
    <message>
        <source>A drained port takes no new or returning call until you set its nPortBarred to false.</source>
        <translation>Ein geräumter Port nimmt weder neue noch wiederkehrende Verbindungen an, bis Sie sein nPortBarred auf false setzen.</translation>
    </message>
</context>
<context>
    <name>ExchangeQueue</name>
    <message>
        <source>The gateway refuses the link.</source>
        <translation>Das Gateway lehnt den Link ab.</translation>
    </message>
    <message>
        <source>The unit refuses a management call in the %1 role.</source>
        <translation>Das Gerät lehnt eine Managementverbindung in der Rolle %1 ab.</translation>
    </message>
    <message>
        <source>The unit does not take this password: it ended the call.</source>
        <translation>Das Gerät nimmt dieses Passwort nicht an: Es hat die Verbindung beendet.</translation>
    </message>
</context>
<context>
    <name>ExplanationText</name>
    <message>
        <source>damaged</source>
        <translation>beschädigt</translation>
    </message>
    <message>
        <source>Transport: %1</source>
        <translation>Transport: %1</translation>
    </message>
    <message>
        <source>Unspecified metadata</source>
        <translation>Nicht festgelegte Metadaten</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Lfd. Nr.</translation>
    </message>
    <message>
        <source>Fixed part</source>
        <translation>Fester Teil</translation>
    </message>
    <message>
        <source>A cell takes 48 octets, or 53 with its header, not %1.</source>
        <translation>Eine Zelle hat 48 Oktette, mit Header 53, nicht %1.</translation>
    </message>
    <message>
        <source>IEC 62365 cannot pack %1 channels of %2-bit subframes in that way.</source>
        <translation>IEC 62365 kann %1 Kanäle mit %2-Bit-Subframes nicht auf diese Weise packen.</translation>
    </message>
    <message>
        <source>%1 samples of %2 bits</source>
        <translation>%1 Samples zu %2 Bit</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Sample</source>
        <translation>Sample</translation>
    </message>
    <message>
        <source>%1, sequence number %2 (damaged), second %3</source>
        <translation>%1, Folgenummer %2 (beschädigt), Sekunde %3</translation>
    </message>
    <message>
        <source>%1, sequence number %2, second %3</source>
        <translation>%1, Folgenummer %2, Sekunde %3</translation>
    </message>
</context>
<context>
    <name>FileCallText</name>
    <message>
        <source>A call has no key &quot;%1&quot;.</source>
        <translation>Eine Verbindung hat keinen Schlüssel „%1“.</translation>
    </message>
    <message>
        <source>&quot;from&quot; must be the name or the address of a unit.</source>
        <translation>„from“ muss der Name oder die Adresse eines Geräts sein.</translation>
    </message>
    <message>
        <source>&quot;block&quot; must be a block of the source that has an output.</source>
        <translation>„block“ muss ein Block der Quelle sein, der einen Ausgang hat.</translation>
    </message>
    <message>
        <source>&quot;to&quot; and &quot;input&quot; must name an input of this unit.</source>
        <translation>„to“ und „input“ müssen einen Eingang dieses Geräts bezeichnen.</translation>
    </message>
    <message>
        <source>The source and the destination have different numbers of channels.</source>
        <translation>Quelle und Ziel haben unterschiedlich viele Kanäle.</translation>
    </message>
    <message>
        <source>This unit cannot take another call.</source>
        <translation>Dieses Gerät kann keine weitere Verbindung annehmen.</translation>
    </message>
    <message>
        <source>&quot;calls&quot; must be a list between [ and ].</source>
        <translation>„calls“ muss eine Liste zwischen [ und ] sein.</translation>
    </message>
    <message>
        <source>Call %1: %2</source>
        <translation>Verbindung %1: %2</translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation>%1 ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 lässt sich nicht lesen: %2.</translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB.</source>
        <translation>%1 ist größer als %2 MiB.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file holds more than %1 values.</source>
        <translation>Die Datei enthält mehr als %1 Werte.</translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8: save the file in that encoding.</source>
        <translation>Zeile %1 ist kein UTF-8: Speichern Sie die Datei in dieser Kodierung.</translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation>Zeile %1 ist kein gültiges JSON: %2.</translation>
    </message>
    <message>
        <source>The file holds a JSON list where an object is expected.</source>
        <translation>Die Datei enthält eine JSON-Liste, wo ein Objekt erwartet wird.</translation>
    </message>
    <message>
        <source>This is another kind of file: its &quot;format&quot; is not &quot;%1&quot;.</source>
        <translation>Dies ist eine andere Art von Datei: Ihr „format“ ist nicht „%1“.</translation>
    </message>
    <message>
        <source>The file needs a &quot;version&quot; that is a whole number from 1.</source>
        <translation>Die Datei braucht als „version“ eine ganze Zahl ab 1.</translation>
    </message>
    <message>
        <source>The file has version %1 and needs a newer Signalbox; this one reads up to %2.</source>
        <translation>Die Datei hat Version %1 und erfordert eine neuere Signalbox; diese liest bis Version %2.</translation>
    </message>
</context>
<context>
    <name>FindingText</name>
    <message>
        <source>Missing</source>
        <translation>Fehlt</translation>
    </message>
    <message>
        <source>Wrong type</source>
        <translation>Falscher Typ</translation>
    </message>
    <message>
        <source>Out of range</source>
        <translation>Außer Bereich</translation>
    </message>
    <message>
        <source>Bad index</source>
        <translation>Falscher Index</translation>
    </message>
    <message>
        <source>Connector to nowhere</source>
        <translation>Leitung ins Leere</translation>
    </message>
    <message>
        <source>Broken walk</source>
        <translation>Walk fehlerhaft</translation>
    </message>
    <message>
        <source>Malformed page</source>
        <translation>Seite fehlerhaft</translation>
    </message>
    <message>
        <source>Missing page</source>
        <translation>Seite fehlt</translation>
    </message>
    <message>
        <source>Page disagrees</source>
        <translation>Seite weicht ab</translation>
    </message>
    <message>
        <source>Part 1</source>
        <translation>Teil 1</translation>
    </message>
    <message>
        <source>Part 2, %1</source>
        <translation>Teil 2, %1</translation>
    </message>
    <message>
        <source>Part 5-1, %1</source>
        <translation>Teil 5-1, %1</translation>
    </message>
    <message>
        <source>Objects: %1. Pages: %2. Findings: %3.</source>
        <translation>Objekte: %1. Seiten: %2. Befunde: %3.</translation>
    </message>
    <message>
        <source>%1 Repeats that are not listed: %2.</source>
        <translation>%1 Nicht aufgeführte Wiederholungen: %2.</translation>
    </message>
</context>
<context>
    <name>Finds</name>
    <message>
        <source>%1 · not available now</source>
        <translation>%1 · derzeit nicht verfügbar</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Verbindung</translation>
    </message>
</context>
<context>
    <name>FlowText</name>
    <message>
        <source>A route identifier takes 13 octets, not %1.</source>
        <translation>Eine Routenkennung hat 13 Oktette, nicht %1.</translation>
    </message>
    <message>
        <source>A call reference may not be zero.</source>
        <translation>Eine Verbindungsreferenz darf nicht null sein.</translation>
    </message>
    <message>
        <source>call %1 of %2, %3</source>
        <translation>Verbindung %1 von %2, %3</translation>
    </message>
    <message>
        <source>all routes</source>
        <translation>alle Routen</translation>
    </message>
    <message>
        <source>route %1</source>
        <translation>Route %1</translation>
    </message>
    <message>
        <source>A flow identifier takes 16 octets, not %1.</source>
        <translation>Eine Flow-Kennung hat 16 Oktette, nicht %1.</translation>
    </message>
    <message>
        <source>Flow reference zero with the direction bit set is reserved.</source>
        <translation>Die Flow-Referenz null mit gesetztem Richtungsbit ist reserviert.</translation>
    </message>
    <message>
        <source>%1, all flows</source>
        <translation>%1, alle Flows</translation>
    </message>
    <message>
        <source>%1, flow %2 towards the owner</source>
        <translation>%1, Flow %2 zum Eigentümer hin</translation>
    </message>
    <message>
        <source>%1, flow %2 away from the owner</source>
        <translation>%1, Flow %2 vom Eigentümer weg</translation>
    </message>
</context>
<context>
    <name>FormatText</name>
    <message>
        <source>Any format</source>
        <translation>Beliebiges Format</translation>
    </message>
    <message>
        <source>Any</source>
        <translation>Beliebig</translation>
    </message>
    <message>
        <source>No audio</source>
        <translation>Kein Audio</translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>Linear PCM</source>
        <translation>Lineares PCM</translation>
    </message>
    <message>
        <source>MPEG-1 layer 2</source>
        <translation>MPEG-1 Layer 2</translation>
    </message>
    <message>
        <source>MPEG-1 layer 3</source>
        <translation>MPEG-1 Layer 3</translation>
    </message>
    <message>
        <source>Enhanced apt-X</source>
        <translation>Enhanced apt-X</translation>
    </message>
    <message>
        <source>Invalid audio</source>
        <translation>Ungültiges Audio</translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>low complexity</source>
        <translation>Low Complexity</translation>
    </message>
    <message>
        <source>main profile</source>
        <translation>Main Profile</translation>
    </message>
    <message>
        <source>sample-rate-scalable</source>
        <translation>Scalable Sample Rate</translation>
    </message>
    <message>
        <source>long-term prediction</source>
        <translation>Long Term Prediction</translation>
    </message>
    <message>
        <source>low delay</source>
        <translation>Low Delay</translation>
    </message>
    <message>
        <source>A-law</source>
        <translation>A-Law</translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation>µ-Law</translation>
    </message>
    <message>
        <source>A-law variant A</source>
        <translation>A-Law, Variante A</translation>
    </message>
    <message>
        <source>A-law variant B</source>
        <translation>A-Law, Variante B</translation>
    </message>
    <message>
        <source>near-instantaneous companding</source>
        <translation>Blockkompandierung</translation>
    </message>
    <message>
        <source>%1 has no variant %2.</source>
        <translation>%1 hat keine Variante %2.</translation>
    </message>
    <message>
        <source>Channel arrangement %1 is not defined.</source>
        <translation>Die Kanalanordnung %1 ist nicht definiert.</translation>
    </message>
    <message>
        <source>The format parameter %1 is too large.</source>
        <translation>Der Formatparameter %1 ist zu groß.</translation>
    </message>
    <message>
        <source>%1 ch</source>
        <translation>%1 Kan.</translation>
    </message>
    <message>
        <source>%1 mono channels</source>
        <translation>%1 Monokanäle</translation>
    </message>
    <message>
        <source>mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>M/S</source>
        <translation>M/S</translation>
    </message>
    <message>
        <source>joint stereo</source>
        <translation>Joint Stereo</translation>
    </message>
    <message>
        <source>5.1 surround</source>
        <translation>5.1-Surround</translation>
    </message>
    <message>
        <source>surround</source>
        <translation>Surround</translation>
    </message>
    <message>
        <source>surround with downmix</source>
        <translation>Surround mit Downmix</translation>
    </message>
    <message>
        <source>%1 is not an audio format of IEC 62379-2.</source>
        <translation>%1 ist kein Audioformat nach IEC 62379-2.</translation>
    </message>
    <message>
        <source>%1 has too many parameters: &quot;%2&quot; takes at most %3.</source>
        <translation>%1 hat zu viele Parameter: „%2“ erlaubt höchstens %3.</translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation>%1 Bit</translation>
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
        <translation>Anderes Format (%1)</translation>
    </message>
    <message>
        <source>Other format</source>
        <translation>Anderes Format</translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation>Nicht festgelegt</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Other transport (%1)</source>
        <translation>Anderer Transport (%1)</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FramingText</name>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation>Die Elemente sind tiefer als %1 Ebenen verschachtelt.</translation>
    </message>
    <message>
        <source>An element of type %1 is cut short.</source>
        <translation>Ein Element vom Typ %1 ist unvollständig.</translation>
    </message>
    <message>
        <source>The message ends inside its header or its fixed part.</source>
        <translation>Die Nachricht endet mitten in ihrem Header oder ihrem festen Teil.</translation>
    </message>
    <message>
        <source>The serial number of a ClearDown takes 3 octets, not %1.</source>
        <translation>Die laufende Nummer eines ClearDown hat 3 Oktette, nicht %1.</translation>
    </message>
</context>
<context>
    <name>GetCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>Host[:Port], [IPv6]:Port oder flexilink://Host[/EUI-64]</translation>
    </message>
    <message>
        <source>name.index, as in aPortName.1; a name alone reads the column</source>
        <translation>Name.Index, etwa aPortName.1; ein Name allein liest die Spalte</translation>
    </message>
    <message>
        <source>%1 can only be written.</source>
        <translation>%1 lässt sich nur schreiben.</translation>
    </message>
    <message>
        <source>%1 has no readable %2.</source>
        <translation>%1 hat kein lesbares Objekt %2.</translation>
    </message>
</context>
<context>
    <name>HexText</name>
    <message>
        <source>&quot;%1&quot; is not a hexadecimal digit.</source>
        <translation>„%1“ ist keine Hexadezimalziffer.</translation>
    </message>
    <message>
        <source>An octet needs two hexadecimal digits, and &quot;%1&quot; has an odd number.</source>
        <translation>Ein Oktett braucht zwei Hexadezimalziffern, und „%1“ hat eine ungerade Anzahl.</translation>
    </message>
    <message>
        <source>No octets were given.</source>
        <translation>Es wurden keine Oktette angegeben.</translation>
    </message>
</context>
<context>
    <name>JackText</name>
    <message>
        <source>JACK refuses the port &quot;%1&quot;.</source>
        <translation>JACK lehnt den Port „%1“ ab.</translation>
    </message>
    <message>
        <source>The JACK server does not start our client.</source>
        <translation>Der JACK-Server startet unseren Client nicht.</translation>
    </message>
    <message>
        <source>The JACK server &quot;%1&quot; is not running.</source>
        <translation>Der JACK-Server „%1“ läuft nicht.</translation>
    </message>
    <message>
        <source>The JACK server &quot;%1&quot; already has a client called &quot;%2&quot;.</source>
        <translation>Der JACK-Server „%1“ hat bereits einen Client namens „%2“.</translation>
    </message>
    <message>
        <source>This copy of Signalbox was built without JACK.</source>
        <translation>Dieses Signalbox wurde ohne JACK gebaut.</translation>
    </message>
    <message>
        <source>%1 is waiting for the JACK port %2.</source>
        <translation>%1 wartet auf den JACK-Port %2.</translation>
    </message>
    <message>
        <source>%1 cannot be connected to %2: both are inputs. An output has aPortDirection 2.</source>
        <translation>%1 lässt sich nicht mit %2 verbinden: Beide sind Eingänge. Ein Ausgang hat aPortDirection 2.</translation>
    </message>
    <message>
        <source>%1 cannot be connected to %2: both are outputs.</source>
        <translation>%1 lässt sich nicht mit %2 verbinden: Beide sind Ausgänge.</translation>
    </message>
</context>
<context>
    <name>JournalEntry</name>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Made here</source>
        <translation>Hier geändert</translation>
    </message>
    <message>
        <source>Seen elsewhere</source>
        <translation>Extern geändert</translation>
    </message>
</context>
<context>
    <name>JournalStore</name>
    <message>
        <source>The journal %1 is damaged, and has been left as it is. Move it away to start a new one.</source>
        <translation>Das Journal %1 ist beschädigt und bleibt, wie es ist. Verschieben Sie es, um ein neues zu beginnen.</translation>
    </message>
    <message>
        <source>There is no room for the journal %1: the disk is full, or the file has reached its limit.</source>
        <translation>Für das Journal %1 ist kein Platz: Der Datenträger ist voll, oder die Datei hat ihre Höchstgröße erreicht.</translation>
    </message>
    <message>
        <source>Cannot use the journal %1: %2.</source>
        <translation>Das Journal %1 lässt sich nicht verwenden: %2.</translation>
    </message>
    <message>
        <source>There is no journal, because Qt&apos;s SQLite driver is not installed.</source>
        <translation>Es gibt kein Journal, weil der SQLite-Treiber von Qt nicht installiert ist.</translation>
    </message>
    <message>
        <source>%1 is another program&apos;s database, and has been left as it is.</source>
        <translation>%1 ist die Datenbank eines anderen Programms und bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>The journal %1 has version %2 and needs a newer Signalbox. It has been left as it is.</source>
        <translation>Das Journal %1 hat Version %2 und erfordert eine neuere Signalbox. Es bleibt, wie es ist.</translation>
    </message>
</context>
<context>
    <name>JsonReportText</name>
    <message>
        <source>The report does not say how the run was made.</source>
        <translation>Der Bericht gibt nicht an, wie gemessen wurde.</translation>
    </message>
    <message>
        <source>Channel %1 of the report is incomplete.</source>
        <translation>Kanal %1 des Berichts ist unvollständig.</translation>
    </message>
</context>
<context>
    <name>Judge</name>
    <message>
        <source>Left and right are mixed together on %1</source>
        <translation>Links und rechts sind auf %1 zusammengemischt</translation>
    </message>
    <message>
        <source>Several channels are mixed together on %1</source>
        <translation>Mehrere Kanäle sind auf %1 zusammengemischt</translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation>%1 fehlt</translation>
    </message>
    <message>
        <source>%1 are missing</source>
        <translation>%1 fehlen</translation>
    </message>
    <message>
        <source>%1 carries what was sent on %2</source>
        <translation>%1 führt, was auf %2 gesendet wurde</translation>
    </message>
    <message>
        <source>Left and right are swapped</source>
        <translation>Links und rechts sind vertauscht</translation>
    </message>
    <message>
        <source>Channels %1 and %2 are swapped</source>
        <translation>Die Kanäle %1 und %2 sind vertauscht</translation>
    </message>
    <message>
        <source>Other audio or loud noise is mixed in on %1, at %2</source>
        <translation>Auf %1 ist fremdes Audio oder starkes Rauschen mit %2 zugemischt</translation>
    </message>
    <message>
        <source>A tone at %1 dBFS is clipped on %2</source>
        <translation>Ein Ton mit %1 dBFS clippt auf %2</translation>
    </message>
    <message>
        <source>A limiter is at work on %1: a tone at %2 dBFS loses %3 dB, and comes back at %4 dBFS</source>
        <translation>Auf %1 greift ein Limiter: Ein Ton mit %2 dBFS verliert %3 dB und kommt mit %4 dBFS zurück</translation>
    </message>
    <message>
        <source>A gate or an expander is at work on %1: a quiet tone loses %2 dB</source>
        <translation>Auf %1 greift ein Gate oder Expander: Ein leiser Ton verliert %2 dB</translation>
    </message>
    <message>
        <source>Words are cut to %1 bits on %2, with dither or noise at %3 dBFS</source>
        <translation>Die Wortbreite wird auf %2 auf %1 Bit gekürzt, mit Dither oder Rauschen bei %3 dBFS</translation>
    </message>
    <message>
        <source>Words are cut to %1 bits on %2, without dither</source>
        <translation>Die Wortbreite wird auf %2 auf %1 Bit gekürzt, ohne Dither</translation>
    </message>
    <message>
        <source>Gain is %1 on %2 (limit %3)</source>
        <translation>Die Verstärkung beträgt %1 auf %2 (Grenzwert %3)</translation>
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
        <translation>Bei %1 kommt auf %2 nichts zurück</translation>
    </message>
    <message>
        <source>Response is %1 dB at %2 on %3 (limit %4)</source>
        <translation>Der Frequenzgang liegt auf %3 bei %2 um %1 dB daneben (Grenzwert %4)</translation>
    </message>
    <message>
        <source>Noise is %1 on %2 (limit %3)</source>
        <translation>Das Rauschen beträgt %1 auf %2 (Grenzwert %3)</translation>
    </message>
    <message>
        <source>THD+N is %1 on %2 (limit %3)</source>
        <translation>THD+N beträgt %1 auf %2 (Grenzwert %3)</translation>
    </message>
    <message>
        <source>Crosstalk is %1 into %2 (limit %3)</source>
        <translation>Das Übersprechen beträgt %1 auf %2 (Grenzwert %3)</translation>
    </message>
    <message>
        <source>%1 is inverted</source>
        <translation>%1 ist verpolt</translation>
    </message>
    <message>
        <source>%1 are inverted</source>
        <translation>%1 sind verpolt</translation>
    </message>
    <message>
        <source>%1 is %2° out of phase with %3</source>
        <translation>%1 ist gegenüber %3 um %2° phasenverschoben</translation>
    </message>
    <message>
        <source>%1 is %2 later than %3</source>
        <translation>%1 liegt %2 hinter %3</translation>
    </message>
    <message>
        <source>%1 is %2 earlier than %3</source>
        <translation>%1 liegt %2 vor %3</translation>
    </message>
    <message>
        <source>Latency is %1 on %2 (limit %3)</source>
        <translation>Die Latenz beträgt %1 auf %2 (Grenzwert %3)</translation>
    </message>
    <message>
        <source>Samples do not come back bit for bit on %1</source>
        <translation>Auf %1 kommen die Samples nicht bitgenau zurück</translation>
    </message>
    <message>
        <source>Every sample comes back bit for bit</source>
        <translation>Jedes Sample kommt bitgenau zurück</translation>
    </message>
    <message>
        <source>Latency includes the sound card&apos;s buffers, and varies from run to run</source>
        <translation>Die Latenz enthält die Puffer der Soundkarte und schwankt von Messung zu Messung</translation>
    </message>
    <message>
        <source>The stimulus begins %1 into the recording</source>
        <translation>Das Messsignal beginnt %1 nach dem Anfang der Aufnahme</translation>
    </message>
    <message>
        <source>The path delays the signal by %1</source>
        <translation>Die Strecke verzögert das Signal um %1</translation>
    </message>
    <message>
        <source>The signal went in at %1 kHz and came back at %2 kHz</source>
        <translation>Das Signal ging mit %1 kHz hinein und kam mit %2 kHz zurück</translation>
    </message>
    <message>
        <source>The sender&apos;s clock is %1 ppm from the receiver&apos;s</source>
        <translation>Der Takt des Senders weicht um %1 ppm von dem des Empfängers ab</translation>
    </message>
    <message>
        <source>Latency is %1 more than in the earlier run</source>
        <translation>Die Latenz ist um %1 größer als bei der früheren Messung</translation>
    </message>
    <message>
        <source>Latency is %1 less than in the earlier run</source>
        <translation>Die Latenz ist um %1 kleiner als bei der früheren Messung</translation>
    </message>
    <message>
        <source>Gain on %1 has moved by %2 dB since the earlier run</source>
        <translation>Die Verstärkung auf %1 hat sich seit der früheren Messung um %2 dB geändert</translation>
    </message>
    <message>
        <source>No signal returned</source>
        <translation>Kein Signal kam zurück</translation>
    </message>
    <message numerus="yes">
        <source>%n dropouts on %1, the first %2 s into the test</source>
        <translation>
            <numerusform>%n Aussetzer auf %1, %2 s nach Testbeginn</numerusform>
            <numerusform>%n Aussetzer auf %1, der erste %2 s nach Testbeginn</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>KeptState</name>
    <message>
        <source>Cannot make the folder &quot;%1&quot; for the units&apos; state.</source>
        <translation>Der Ordner „%1“ für den Zustand der Geräte lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>Another program is keeping its state in %1.</source>
        <translation>Ein anderes Programm speichert seinen Zustand in %1.</translation>
    </message>
    <message>
        <source>This user may not write in %1.</source>
        <translation>Dieser Benutzer darf in %1 nicht schreiben.</translation>
    </message>
    <message>
        <source>%1 Mend it, or move it away to start afresh.</source>
        <translation>%1 Reparieren Sie die Datei, oder verschieben Sie sie, um neu zu beginnen.</translation>
    </message>
</context>
<context>
    <name>KeyText</name>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation>„%1“ muss eine Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation>„%1“ muss eine ganze Zahl von %2 bis %3 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false.</source>
        <translation>„%1“ muss true oder false sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>Cannot read the sound file %1: %2</source>
        <translation>Die Audiodatei %1 lässt sich nicht lesen: %2</translation>
    </message>
    <message>
        <source>The sound file %1 is shorter than 10 ms.</source>
        <translation>Die Audiodatei %1 ist kürzer als 10 ms.</translation>
    </message>
    <message>
        <source>&quot;noise&quot; must be &quot;white&quot; or &quot;pink&quot;.</source>
        <translation>„noise“ muss „white“ oder „pink“ sein.</translation>
    </message>
    <message>
        <source>A signal needs exactly one of: %1.</source>
        <translation>Ein Signal braucht genau eine dieser Angaben: %1.</translation>
    </message>
    <message>
        <source>It is not an input port.</source>
        <translation>Das ist kein Eingangsport.</translation>
    </message>
    <message>
        <source>It is not a clip player.</source>
        <translation>Das ist kein Clip-Player.</translation>
    </message>
    <message>
        <source>Each sequence needs a number from 1 up, and a list of tracks.</source>
        <translation>Jede Sequenz braucht eine Nummer ab 1 und eine Titelliste.</translation>
    </message>
    <message>
        <source>It is not a mixer.</source>
        <translation>Das ist kein Mischer.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold block ids and values between { and }.</source>
        <translation>„%1“ muss Block-IDs und Werte zwischen { und } enthalten.</translation>
    </message>
    <message>
        <source>There is no such block.</source>
        <translation>Diesen Block gibt es nicht.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; of block %2: %3</source>
        <translation>„%1“ von Block %2: %3</translation>
    </message>
    <message>
        <source>&quot;selectors&quot; must list the block ids of mixers.</source>
        <translation>„selectors“ muss die Block-IDs von Mischern auflisten.</translation>
    </message>
    <message>
        <source>%1: A selector&apos;s levels are 0 or -20000.</source>
        <translation>%1: Die Pegel eines Umschalters sind 0 oder -20000.</translation>
    </message>
    <message>
        <source>&quot;cells&quot; must hold names and values between { and }.</source>
        <translation>„cells“ muss Namen und Werte zwischen { und } enthalten.</translation>
    </message>
    <message>
        <source>&quot;subframeBits&quot; must be 8, 16, 24, 32 or 48, and leave room for the sample.</source>
        <translation>„subframeBits“ muss 8, 16, 24, 32 oder 48 sein und Platz für das Sample lassen.</translation>
    </message>
    <message>
        <source>&quot;profile&quot; must be &quot;standard&quot;, &quot;hardware&quot; or &quot;legacy-hardware&quot;.</source>
        <translation>„profile“ muss „standard“, „hardware“ oder „legacy-hardware“ sein.</translation>
    </message>
    <message>
        <source>The hardware&apos;s profile needs the layout &quot;published&quot;.</source>
        <translation>Das Hardwareprofil erfordert das Layout „published“.</translation>
    </message>
    <message>
        <source>The hardware&apos;s profile has ports only, and block %1 is not one.</source>
        <translation>Das Hardwareprofil kennt nur Ports, und Block %1 ist keiner.</translation>
    </message>
    <message>
        <source>It needs exactly one of &quot;%1&quot; and &quot;%2&quot;.</source>
        <translation>Genau einer der Schlüssel „%1“ und „%2“ ist nötig.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be text between quotes.</source>
        <translation>„%1“ muss Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>&quot;jack&quot; is a short name without a colon. Other programs&apos; ports go in &quot;connect&quot;.</source>
        <translation>„jack“ ist ein kurzer Name ohne Doppelpunkt. Ports anderer Programme gehören in „connect“.</translation>
    </message>
    <message>
        <source>&quot;connect&quot; must list JACK ports, each as &quot;client:port&quot;.</source>
        <translation>„connect“ muss JACK-Ports auflisten, jeden als „client:port“.</translation>
    </message>
    <message>
        <source>&quot;connect&quot; lists more ports than the block has channels.</source>
        <translation>„connect“ nennt mehr Ports, als der Block Kanäle hat.</translation>
    </message>
    <message>
        <source>It is not an audio port.</source>
        <translation>Das ist kein Audioport.</translation>
    </message>
    <message>
        <source>A port has a device or a signal, but not both.</source>
        <translation>Ein Port hat ein Audiogerät oder ein Signal, aber nicht beides.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be an address and a port, as in &quot;192.0.2.1:17000&quot;.</source>
        <translation>„%1“ muss eine Adresse mit Port sein, etwa „192.0.2.1:17000“.</translation>
    </message>
    <message>
        <source>&quot;listen&quot; needs an IP address of this computer, or 0.0.0.0 for them all.</source>
        <translation>„listen“ braucht eine IP-Adresse dieses Computers, oder 0.0.0.0 für alle.</translation>
    </message>
    <message>
        <source>&quot;call&quot; needs the address of the other computer.</source>
        <translation>„call“ braucht die Adresse des anderen Computers.</translation>
    </message>
    <message>
        <source>It is not a network port.</source>
        <translation>Das ist kein Netzport.</translation>
    </message>
    <message>
        <source>A unit whose layout is &quot;none&quot; cannot have trunks.</source>
        <translation>Ein Gerät mit dem Layout „none“ kann keine Trunks haben.</translation>
    </message>
</context>
<context>
    <name>KeyringText</name>
    <message>
        <source>&quot;%1&quot; has no place here: a site file holds no secrets.</source>
        <translation>„%1“ gehört nicht hierher: Eine Standortdatei enthält keine Passwörter.</translation>
    </message>
    <message>
        <source>&quot;kind&quot; must be &quot;public&quot;, &quot;community&quot; or &quot;user&quot;.</source>
        <translation>„kind“ muss „public“, „community“ oder „user“ sein.</translation>
    </message>
    <message>
        <source>The role must be listener, operator, supervisor or maintenance.</source>
        <translation>Die Rolle muss listener, operator, supervisor oder maintenance sein.</translation>
    </message>
    <message>
        <source>&quot;credentials&quot; must be a list between [ and ].</source>
        <translation>„credentials“ muss eine Liste zwischen [ und ] sein.</translation>
    </message>
    <message>
        <source>That role is given twice.</source>
        <translation>Diese Rolle ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>Credential %1: %2</source>
        <translation>Zugangsdaten %1: %2</translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>See, meter and route an IEC 62379 audio network.
An address is read with the community in SIGNALBOX_COMMUNITY, or else &quot;public&quot;.</source>
        <translation>Ein Audionetz nach IEC 62379 überblicken, messen und schalten.
Eine Adresse wird mit der Community aus SIGNALBOX_COMMUNITY gelesen, sonst mit „public“.</translation>
    </message>
    <message>
        <source>A site to open, a network file to run, or the addresses of units.</source>
        <translation>Ein zu öffnender Standort, eine auszuführende Netzdatei oder Geräteadressen.</translation>
    </message>
    <message>
        <source>Open the demo.</source>
        <translation>Die Demo öffnen.</translation>
    </message>
    <message>
        <source>Start in this view, such as map, unit, routing or meters.</source>
        <translation>In dieser Ansicht starten, etwa map, unit, routing oder meters.</translation>
    </message>
    <message>
        <source>Select the unit with this name or address.</source>
        <translation>Das Gerät mit diesem Namen oder dieser Adresse auswählen.</translation>
    </message>
    <message>
        <source>Select this block of the unit.</source>
        <translation>Diesen Block des Geräts auswählen.</translation>
    </message>
    <message>
        <source>The size of the window, as in 1366x768.</source>
        <translation>Die Fenstergröße, etwa 1366x768.</translation>
    </message>
    <message>
        <source>Wait for the crawl and the first levels, save the window and exit.</source>
        <translation>Netzsuche und erste Pegel abwarten, das Fenster als Bild speichern und beenden.</translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation>Diese Hilfe ausgeben.</translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation>Die Version ausgeben.</translation>
    </message>
    <message>
        <source>Give the demo, one file, or addresses, but not a mixture.</source>
        <translation>Geben Sie die Demo, eine Datei oder Adressen an, aber keine Mischung.</translation>
    </message>
    <message>
        <source>A block is a number from 1 to %1.</source>
        <translation>Ein Block ist eine Zahl von 1 bis %1.</translation>
    </message>
    <message>
        <source>Give the size in pixels, as in 1366x768.</source>
        <translation>Geben Sie die Größe in Pixeln an, etwa 1366x768.</translation>
    </message>
    <message>
        <source>The name of a screenshot must end in .png.</source>
        <translation>Der Name eines Bildschirmfotos muss auf .png enden.</translation>
    </message>
    <message>
        <source>There is no display. Use signalboxctl, or --screenshot.</source>
        <translation>Es gibt kein Display. Verwenden Sie signalboxctl oder --screenshot.</translation>
    </message>
    <message>
        <source>There is no network to show. Add --demo, a file or an address.</source>
        <translation>Es gibt kein Netz anzuzeigen. Ergänzen Sie --demo, eine Datei oder eine Adresse.</translation>
    </message>
    <message>
        <source>There is no view called &quot;%1&quot;. Choose from %2.</source>
        <translation>Es gibt keine Ansicht „%1“. Zur Wahl stehen %2.</translation>
    </message>
    <message>
        <source>No unit is called &quot;%1&quot;.</source>
        <translation>Kein Gerät heißt „%1“.</translation>
    </message>
    <message>
        <source>Use this theme this time: %1.</source>
        <translation>Diesmal dieses Design verwenden: %1.</translation>
    </message>
    <message>
        <source>Use this language this time: %1.</source>
        <translation>Diesmal diese Sprache verwenden: %1.</translation>
    </message>
    <message>
        <source>The theme is one of: %1.</source>
        <translation>Als Design stehen zur Wahl: %1.</translation>
    </message>
    <message>
        <source>The language is one of: %1.</source>
        <translation>Als Sprache stehen zur Wahl: %1.</translation>
    </message>
    <message>
        <source>If the file cannot be opened, say why in the window instead of exiting.</source>
        <translation>Lässt sich die Datei nicht öffnen, den Grund im Fenster nennen, statt zu beenden.</translation>
    </message>
</context>
<context>
    <name>LevelEntry</name>
    <message>
        <source>%1 is above the highest gain here, %2.</source>
        <translation>%1 liegt über der hier höchsten Verstärkung von %2.</translation>
    </message>
</context>
<context>
    <name>LimitText</name>
    <message>
        <source>Expected gain</source>
        <translation>Sollverstärkung</translation>
    </message>
    <message>
        <source>Gain within ±</source>
        <translation>Verstärkung ±</translation>
    </message>
    <message>
        <source>Response within ±</source>
        <translation>Frequenzgang ±</translation>
    </message>
    <message>
        <source>Response from</source>
        <translation>Frequenzgang ab</translation>
    </message>
    <message>
        <source>Response up to</source>
        <translation>Frequenzgang bis</translation>
    </message>
    <message>
        <source>THD+N at most</source>
        <translation>THD+N max.</translation>
    </message>
    <message>
        <source>Noise at most</source>
        <translation>Rauschen max.</translation>
    </message>
    <message>
        <source>Crosstalk at most</source>
        <translation>Übersprechen max.</translation>
    </message>
    <message>
        <source>Phase between channels</source>
        <translation>Phase zwischen Kanälen</translation>
    </message>
    <message>
        <source>Delay between channels</source>
        <translation>Versatz zwischen Kanälen</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Compression at most</source>
        <translation>Kompression max.</translation>
    </message>
    <message>
        <source>Latency at most</source>
        <translation>Latenz max.</translation>
    </message>
    <message>
        <source>Dropouts at most</source>
        <translation>Aussetzer max.</translation>
    </message>
    <message>
        <source>Digital path</source>
        <translation>Digitale Strecke</translation>
    </message>
    <message>
        <source>Bit-transparent path</source>
        <translation>Bittransparente Strecke</translation>
    </message>
    <message>
        <source>Analogue path</source>
        <translation>Analoge Strecke</translation>
    </message>
    <message>
        <source>The limit %1 takes true or false.</source>
        <translation>Der Grenzwert %1 erwartet true oder false.</translation>
    </message>
    <message>
        <source>There is no limit called &quot;%1&quot;. The limits are %2.</source>
        <translation>Es gibt keinen Grenzwert „%1“. Die Grenzwerte sind %2.</translation>
    </message>
    <message>
        <source>The limit %1 takes a number from %2 to %3, or can be turned off.</source>
        <translation>Der Grenzwert %1 erwartet eine Zahl von %2 bis %3 oder lässt sich abschalten.</translation>
    </message>
    <message>
        <source>A limit is written NAME=VALUE, as in thdnDb=-70, not &quot;%1&quot;.</source>
        <translation>Ein Grenzwert hat die Form NAME=WERT, etwa thdnDb=-70, nicht „%1“.</translation>
    </message>
    <message>
        <source>The band for the response has to end above where it begins.</source>
        <translation>Das Band für den Frequenzgang muss oberhalb seines Anfangs enden.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a file of limits nor one of %2.</source>
        <translation>„%1“ ist weder eine Grenzwertdatei noch einer der Sätze %2.</translation>
    </message>
</context>
<context>
    <name>LiveTest</name>
    <message>
        <source>Run this network file in-process, and measure it</source>
        <translation>Diese Netzdatei im Prozess ausführen und messen</translation>
    </message>
    <message>
        <source>The same, for the demo</source>
        <translation>Dasselbe für die Demo</translation>
    </message>
    <message>
        <source>The input port, by the unit&apos;s name and the port&apos;s id or name</source>
        <translation>Der Eingangsport, per Gerätename und ID oder Name des Ports</translation>
    </message>
    <message>
        <source>The output port</source>
        <translation>Der Ausgangsport</translation>
    </message>
    <message>
        <source>A block to pass through, here or across the network</source>
        <translation>Ein zu durchlaufender Block, hier oder anderswo im Netz</translation>
    </message>
    <message>
        <source>Interrupt a destination that is in use, and put it back afterwards</source>
        <translation>Ein belegtes Ziel unterbrechen und danach wiederherstellen</translation>
    </message>
    <message>
        <source>Only show the connections that the test would make</source>
        <translation>Nur zeigen, was der Test schalten würde</translation>
    </message>
    <message>
        <source>Play through this sound output, or &quot;default&quot;</source>
        <translation>Über diesen Audioausgang abspielen, oder „default“</translation>
    </message>
    <message>
        <source>Record from this sound input, or &quot;default&quot;</source>
        <translation>Von diesem Audioeingang aufnehmen, oder „default“</translation>
    </message>
    <message>
        <source>With a sound card: crawl from this address, and connect --in to --out there</source>
        <translation>Mit Soundkarte: das Netz ab dieser Adresse durchsuchen und dort --in mit --out verbinden</translation>
    </message>
    <message>
        <source>Give only one of --network, --demo and a sound card.</source>
        <translation>Geben Sie nur eines an: --network, --demo oder eine Soundkarte.</translation>
    </message>
    <message>
        <source>A sound card needs both --play and --record; either may be &quot;default&quot;.</source>
        <translation>Eine Soundkarte braucht --play und --record; beide dürfen „default“ sein.</translation>
    </message>
    <message>
        <source>Audio reaches real units through a sound card: give --play and --record too.</source>
        <translation>Echte Geräte erreicht das Audio über eine Soundkarte: Geben Sie auch --play und --record an.</translation>
    </message>
    <message>
        <source>Name the path&apos;s two ports with --in UNIT:BLOCK and --out UNIT:BLOCK.</source>
        <translation>Nennen Sie die beiden Ports der Strecke mit --in UNIT:BLOCK und --out UNIT:BLOCK.</translation>
    </message>
    <message>
        <source>Say where those ports are, with --network, --demo or --unit.</source>
        <translation>Geben Sie mit --network, --demo oder --unit an, wo diese Ports liegen.</translation>
    </message>
    <message>
        <source>--network needs the name of a file.</source>
        <translation>--network braucht einen Dateinamen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form UNIT:BLOCK.</source>
        <translation>„%1“ hat nicht die Form UNIT:BLOCK.</translation>
    </message>
    <message>
        <source>Several units are called &quot;%1&quot;.</source>
        <translation>Mehrere Geräte heißen „%1“.</translation>
    </message>
    <message>
        <source>No unit is called &quot;%1&quot;. The units include: %2.</source>
        <translation>Kein Gerät heißt „%1“. Es gibt unter anderem: %2.</translation>
    </message>
    <message>
        <source>%1 Give --force to interrupt it for the test.</source>
        <translation>%1 Geben Sie --force an, um das Ziel für den Test zu unterbrechen.</translation>
    </message>
    <message>
        <source>%1, and undo that afterwards. %2</source>
        <translation>%1 und dies danach zurücknehmen. %2</translation>
    </message>
    <message>
        <source>The test signal can also reach %1.</source>
        <translation>Das Messsignal kann auch %1 erreichen.</translation>
    </message>
    <message>
        <source>No route needs to be changed.</source>
        <translation>Keine Route muss geändert werden.</translation>
    </message>
</context>
<context>
    <name>LocatorText</name>
    <message>
        <source>Addresses in domain %1 cannot be followed.</source>
        <translation>Adressen in Domäne %1 lassen sich nicht verfolgen.</translation>
    </message>
    <message>
        <source>An address in domain %1 takes %2 octets, not %3.</source>
        <translation>Eine Adresse in Domäne %1 hat %2 Oktette, nicht %3.</translation>
    </message>
    <message>
        <source>The address (%1) gives neither a host nor an EUI-64.</source>
        <translation>Die Adresse (%1) nennt weder einen Host noch eine EUI-64.</translation>
    </message>
    <message>
        <source>The source address (%1) does not end with a block.</source>
        <translation>Die Quelladresse (%1) endet nicht mit einem Block.</translation>
    </message>
</context>
<context>
    <name>LoopbackCommand</name>
    <message>
        <source>List the sound devices</source>
        <translation>Soundkarten auflisten</translation>
    </message>
    <message>
        <source>Write the test signal, to play elsewhere</source>
        <translation>Das Messsignal schreiben, um es anderswo abzuspielen</translation>
    </message>
    <message>
        <source>Measure a recording of that signal</source>
        <translation>Eine Aufnahme dieses Signals messen</translation>
    </message>
    <message>
        <source>Of the stimulus for a card or a file (default: 2, or the recording&apos;s)</source>
        <translation>Des Messsignals für Karte oder Datei (Vorgabe: 2 oder wie die Aufnahme)</translation>
    </message>
    <message>
        <source>The same (default: 48000, or the recording&apos;s)</source>
        <translation>Ebenso (Vorgabe: 48000 oder wie die Aufnahme)</translation>
    </message>
    <message>
        <source>The stimulus&apos;s word length (default: 24)</source>
        <translation>Wortbreite des Messsignals (Vorgabe: 24)</translation>
    </message>
    <message>
        <source>The line-up tone (default: 997)</source>
        <translation>Der Pegelton (Vorgabe: 997)</translation>
    </message>
    <message>
        <source>The tone that shows up limiters (default: -3)</source>
        <translation>Der Ton, der Limiter aufdeckt (Vorgabe: -3)</translation>
    </message>
    <message>
        <source>digital (default), transparent, analogue, or a JSON file or report</source>
        <translation>digital (Vorgabe), transparent, analogue, eine JSON-Datei oder ein JSON-Bericht</translation>
    </message>
    <message>
        <source>Change one, as in gainDb=-6 or noiseDbfs=off</source>
        <translation>Einen Grenzwert ändern, etwa gainDb=-6 oder noiseDbfs=off</translation>
    </message>
    <message>
        <source>Say what has changed since this report</source>
        <translation>Angeben, was sich seit diesem Bericht geändert hat</translation>
    </message>
    <message>
        <source>Save a .pdf, .csv or .json report; may be repeated</source>
        <translation>Einen Bericht als .pdf, .csv oder .json speichern; mehrfach möglich</translation>
    </message>
    <message>
        <source>Give one kind of ends: --network or --demo with --in and --out; --play and --record; --write-stimulus; or --recording.</source>
        <translation>Geben Sie eine Art von Endpunkten an: --network oder --demo mit --in und --out; --play und --record; --write-stimulus; oder --recording.</translation>
    </message>
    <message>
        <source>Cannot write %1: there is no folder %2.</source>
        <translation>%1 lässt sich nicht schreiben: Den Ordner %2 gibt es nicht.</translation>
    </message>
    <message>
        <source>Wrote %1. Play it into the path, record the far end, and give that to --recording.</source>
        <translation>%1 wurde geschrieben. Spielen Sie die Datei in die Strecke ein, nehmen Sie am fernen Ende auf und übergeben Sie die Aufnahme an --recording.</translation>
    </message>
    <message>
        <source>This computer has no sound card.</source>
        <translation>Dieser Computer hat keine Soundkarte.</translation>
    </message>
</context>
<context>
    <name>MapProjection</name>
    <message>
        <source>%1, port not known</source>
        <translation>%1, Port unbekannt</translation>
    </message>
    <message>
        <source>Pulled</source>
        <translation>Abgezogen</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Kein Link</translation>
    </message>
    <message>
        <source>Losing cells</source>
        <translation>Verliert Zellen</translation>
    </message>
    <message>
        <source>Damaging cells</source>
        <translation>Verfälscht Zellen</translation>
    </message>
    <message>
        <source>Unreached</source>
        <translation>Nicht erreicht</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Signal stops</source>
        <translation>Signal reißt ab</translation>
    </message>
    <message>
        <source>Trace ends</source>
        <translation>Verfolgung endet</translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation>Zurückgestellt</translation>
    </message>
</context>
<context>
    <name>MatchingText</name>
    <message>
        <source>%1 is not among the units found.</source>
        <translation>%1 ist nicht unter den gefundenen Geräten.</translation>
    </message>
</context>
<context>
    <name>MessageText</name>
    <message>
        <source>flow %1</source>
        <translation>Flow %1</translation>
    </message>
    <message>
        <source>synchronous</source>
        <translation>synchron</translation>
    </message>
    <message>
        <source>asynchronous</source>
        <translation>asynchron</translation>
    </message>
    <message>
        <source>towards the owner</source>
        <translation>zum Eigentümer hin</translation>
    </message>
    <message>
        <source>away from the owner</source>
        <translation>vom Eigentümer weg</translation>
    </message>
    <message>
        <source>link count %1</source>
        <translation>Linkzahl %1</translation>
    </message>
    <message>
        <source>label %1</source>
        <translation>Label %1</translation>
    </message>
    <message>
        <source>%1 octets, not shown</source>
        <translation>%1 Oktette, nicht angezeigt</translation>
    </message>
    <message>
        <source>%1, try another route</source>
        <translation>%1, andere Route versuchen</translation>
    </message>
    <message>
        <source>%1 acknowledged</source>
        <translation>%1 bestätigt</translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation>lfd. Nr. %1</translation>
    </message>
</context>
<context>
    <name>MeterPainter</name>
    <message>
        <source>no metering</source>
        <translation>keine Messung</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
</context>
<context>
    <name>MeterText</name>
    <message>
        <source>no metering</source>
        <translation>keine Messung</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>%1, overloaded</source>
        <translation>%1, übersteuert</translation>
    </message>
</context>
<context>
    <name>MibsCommand</name>
    <message>
        <source>Where to write them; it is made if need be</source>
        <translation>Der Zielordner; er wird bei Bedarf angelegt</translation>
    </message>
</context>
<context>
    <name>MonitorText</name>
    <message>
        <source>The unit takes over a second to answer, so its values lag.</source>
        <translation>Das Gerät braucht über eine Sekunde zum Antworten; seine Werte hinken daher nach.</translation>
    </message>
</context>
<context>
    <name>NamesCommand</name>
    <message>
        <source>Save the names, or write them to the units</source>
        <translation>Die Namen speichern oder in die Geräte schreiben</translation>
    </message>
    <message>
        <source>CSV with the columns unit, block and name</source>
        <translation>CSV mit den Spalten unit, block und name</translation>
    </message>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation>Host, Host:Port oder [IPv6]:Port</translation>
    </message>
    <message>
        <source>Include every unit that these lead to</source>
        <translation>Alle von dort erreichbaren Geräte einbeziehen</translation>
    </message>
    <message>
        <source>Show what would be done, and write nothing</source>
        <translation>Zeigen, was geschehen würde, und nichts schreiben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither export nor import.</source>
        <translation>„%1“ ist weder export noch import.</translation>
    </message>
    <message>
        <source>Names that would go to %1: %2</source>
        <translation>Namen, die in %1 gespeichert würden: %2</translation>
    </message>
    <message>
        <source>Names saved in %1: %2</source>
        <translation>In %1 gespeicherte Namen: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Nothing was written. Rows to mend in %1: %2.</source>
        <translation>Es wurde nichts geschrieben. Zu korrigierende Zeilen in %1: %2.</translation>
    </message>
    <message>
        <source>Not every name was written. %1</source>
        <translation>Nicht jeder Name wurde geschrieben. %1</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>written</source>
        <translation>geschrieben</translation>
    </message>
    <message>
        <source>not sent</source>
        <translation>nicht gesendet</translation>
    </message>
    <message>
        <source>%1 different, %2 unchanged</source>
        <translation>%1 abweichend, %2 unverändert</translation>
    </message>
</context>
<context>
    <name>NetworkFileText</name>
    <message>
        <source>&quot;%1&quot; needs an index.</source>
        <translation>„%1“ braucht einen Index.</translation>
    </message>
    <message>
        <source>%1 does not exist in the layout &quot;%2&quot;.</source>
        <translation>%1 gibt es im Layout „%2“ nicht.</translation>
    </message>
    <message>
        <source>&quot;layout&quot; must be &quot;published&quot;, &quot;draft&quot; or &quot;none&quot;.</source>
        <translation>„layout“ muss „published“, „draft“ oder „none“ sein.</translation>
    </message>
    <message>
        <source>&quot;objects&quot; must hold names and values between { and }.</source>
        <translation>„objects“ muss Namen und Werte zwischen { und } enthalten.</translation>
    </message>
    <message>
        <source>It has more than %1 objects.</source>
        <translation>Es hat mehr als %1 Objekte.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>No unit has the address &quot;%1&quot;.</source>
        <translation>Kein Gerät hat die Adresse „%1“.</translation>
    </message>
    <message>
        <source>A port must be a block id from 1 to 65535.</source>
        <translation>Ein Port muss eine Block-ID von 1 bis 65535 sein.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list between [ and ].</source>
        <translation>„%1“ muss eine Liste zwischen [ und ] sein.</translation>
    </message>
    <message>
        <source>The file has more than %1 units.</source>
        <translation>Die Datei hat mehr als %1 Geräte.</translation>
    </message>
    <message>
        <source>Another unit has the address &quot;%1&quot; too.</source>
        <translation>Ein anderes Gerät hat ebenfalls die Adresse „%1“.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Gerät %1: %2</translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation>Link %1: %2</translation>
    </message>
</context>
<context>
    <name>NetworkPort</name>
    <message>
        <source>It has had no partner yet.</source>
        <translation>Bisher gab es keine Gegenstelle.</translation>
    </message>
    <message>
        <source>A malformed datagram was ignored.</source>
        <translation>Ein fehlerhaftes Datagramm wurde ignoriert.</translation>
    </message>
    <message>
        <source>The trunk is refused: it leads back to this unit.</source>
        <translation>Der Trunk wird abgelehnt: Er führt zu diesem Gerät zurück.</translation>
    </message>
    <message>
        <source>The trunk is refused: both units have the identifier %1.</source>
        <translation>Der Trunk wird abgelehnt: Beide Geräte haben die Kennung %1.</translation>
    </message>
    <message>
        <source>The trunk is refused: the partner on another port has the identifier %1 too.</source>
        <translation>Der Trunk wird abgelehnt: Die Gegenstelle an einem anderen Port hat ebenfalls die Kennung %1.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: it has one to another unit with the identifier %1.</source>
        <translation>Die Gegenstelle lehnt den Trunk ab: Sie hat einen zu einem anderen Gerät mit der Kennung %1.</translation>
    </message>
    <message>
        <source>The trunk went down.</source>
        <translation>Der Trunk ist ausgefallen.</translation>
    </message>
    <message>
        <source>The trunk is up.</source>
        <translation>Der Trunk steht.</translation>
    </message>
    <message>
        <source>The partner does not say who it is.</source>
        <translation>Die Gegenstelle gibt sich nicht zu erkennen.</translation>
    </message>
</context>
<context>
    <name>ObjectChecker</name>
    <message>
        <source>This is not an index of %1.</source>
        <translation>Dies ist kein Index von %1.</translation>
    </message>
    <message>
        <source>It comes as %1, and should be %2.</source>
        <translation>Es kommt als %1, müsste aber %2 sein.</translation>
    </message>
    <message>
        <source>It holds %1, outside %2 to %3.</source>
        <translation>Es enthält %1, außerhalb von %2 bis %3.</translation>
    </message>
    <message>
        <source>The text is not UTF-8.</source>
        <translation>Der Text ist kein UTF-8.</translation>
    </message>
    <message>
        <source>Part 2, 4.1</source>
        <translation>Teil 2, 4.1</translation>
    </message>
    <message>
        <source>This object is mandatory.</source>
        <translation>Dieses Objekt ist vorgeschrieben.</translation>
    </message>
    <message>
        <source>Part 2, 5.1</source>
        <translation>Teil 2, 5.1</translation>
    </message>
    <message>
        <source>It feeds block %1, which is not there.</source>
        <translation>Die Leitung speist Block %1, den es nicht gibt.</translation>
    </message>
    <message>
        <source>It comes from block %1, which is not there.</source>
        <translation>Die Leitung kommt von Block %1, den es nicht gibt.</translation>
    </message>
    <message>
        <source>Block %1 has no output %2.</source>
        <translation>Block %1 hat keinen Ausgang %2.</translation>
    </message>
    <message>
        <source>After this object the walk fails, goes back or does not end.</source>
        <translation>Nach diesem Objekt scheitert der Walk, springt zurück oder endet nicht.</translation>
    </message>
</context>
<context>
    <name>PageChecks</name>
    <message>
        <source>Part 2, 6.4.%1</source>
        <translation>Teil 2, 6.4.%1</translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation>Block %1</translation>
    </message>
    <message>
        <source>Part 2, 6.4</source>
        <translation>Teil 2, 6.4</translation>
    </message>
    <message>
        <source>The page says %1, and the object holds %2.</source>
        <translation>Die Seite meldet %1, das Objekt enthält %2.</translation>
    </message>
    <message>
        <source>No page came for this block.</source>
        <translation>Für diesen Block kam keine Seite.</translation>
    </message>
    <message>
        <source>A page came for this block, which is not there.</source>
        <translation>Es kam eine Seite für diesen Block, den es nicht gibt.</translation>
    </message>
    <message>
        <source>Part 2, 6.3</source>
        <translation>Teil 2, 6.3</translation>
    </message>
    <message>
        <source>The page uses format %1, which the format map lacks.</source>
        <translation>Die Seite verwendet das Format %1, das in der Formattabelle fehlt.</translation>
    </message>
    <message>
        <source>The channels differ: %1 in the page, %2 in its format.</source>
        <translation>Die Kanalzahl weicht ab: %1 in der Seite, %2 in ihrem Format.</translation>
    </message>
</context>
<context>
    <name>PageExplainer</name>
    <message>
        <source>%1 dBFS, overload</source>
        <translation>%1 dBFS, übersteuert</translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation>%1 dBFS</translation>
    </message>
    <message>
        <source>Peak, channel %1</source>
        <translation>Spitze, Kanal %1</translation>
    </message>
    <message>
        <source>silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Audio port</source>
        <translation>Audioport</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>AES3 ancillary data</source>
        <translation>AES3-Zusatzdaten</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation>Mischer</translation>
    </message>
    <message>
        <source>Channel %1 to %2</source>
        <translation>Kanal %1 auf %2</translation>
    </message>
    <message>
        <source>Crosspoint</source>
        <translation>Koppelfeld</translation>
    </message>
    <message>
        <source>Clip player</source>
        <translation>Clip-Player</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Limiter</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Wandler</translation>
    </message>
    <message>
        <source>Level alarm</source>
        <translation>Pegelalarm</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>number %1 in the unit&apos;s format map</source>
        <translation>Nummer %1 in der Formattabelle des Geräts</translation>
    </message>
    <message>
        <source>%1 page of block %2</source>
        <translation>Seite „%1“ von Block %2</translation>
    </message>
</context>
<context>
    <name>PageFeedText</name>
    <message>
        <source>The unit&apos;s status pages do not arrive. A firewall may be blocking UDP port %1 on this computer.</source>
        <translation>Die Statusseiten des Geräts kommen nicht an. Vielleicht blockiert eine Firewall den UDP-Port %1 dieses Computers.</translation>
    </message>
    <message>
        <source>The unit sends far more status pages than were asked for, and some are dropped.</source>
        <translation>Das Gerät sendet weit mehr Statusseiten als angefordert; einige werden verworfen.</translation>
    </message>
    <message>
        <source>A status page could not be read. %1</source>
        <translation>Eine Statusseite ließ sich nicht lesen. %1</translation>
    </message>
</context>
<context>
    <name>PageText</name>
    <message>
        <source>The page is cut short: its %1 octets end inside an entry.</source>
        <translation>Die Seite ist unvollständig: Ihre %1 Oktette enden mitten in einem Eintrag.</translation>
    </message>
    <message>
        <source>The page has %1 octets, where this kind has %2.</source>
        <translation>Die Seite hat %1 Oktette, diese Art hat aber %2.</translation>
    </message>
    <message>
        <source>The value at octet %1 of the page is %2, outside %3 to %4.</source>
        <translation>Der Wert bei Oktett %1 der Seite ist %2, außerhalb von %3 bis %4.</translation>
    </message>
    <message>
        <source>The page is cut short inside its four-octet header.</source>
        <translation>Die Seite endet mitten in ihrem Header aus vier Oktetten.</translation>
    </message>
    <message>
        <source>The group %1 has no page %2.</source>
        <translation>Die Gruppe %1 hat keine Seite %2.</translation>
    </message>
    <message>
        <source>The page names block 0, which cannot exist.</source>
        <translation>Die Seite nennt Block 0, den es nicht geben kann.</translation>
    </message>
</context>
<context>
    <name>ParsingText</name>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation>„%1“ ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle, such as 180.</source>
        <translation>„%1“ ist kein Winkel wie 180.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number, such as %2.</source>
        <translation>„%1“ ist keine ganze Zahl wie %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time, such as 2030-01-31T18:00.</source>
        <translation>„%1“ ist keine Zeitangabe wie 2030-01-31T18:00.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a level, such as -6dB or off.</source>
        <translation>„%1“ ist kein Pegel wie -6dB oder off.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is outside the range of levels, -200 dB to +200 dB.</source>
        <translation>„%1“ liegt außerhalb des Pegelbereichs von -200 dB bis +200 dB.</translation>
    </message>
</context>
<context>
    <name>PdfSheet</name>
    <message>
        <source>Loopback test: %1</source>
        <translation>Loopback-Test: %1</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>BESTANDEN</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>NICHT BESTANDEN</translation>
    </message>
    <message>
        <source>Loopback test</source>
        <translation>Loopback-Test</translation>
    </message>
    <message>
        <source>%1. Stimulus: %2.</source>
        <translation>%1. Messsignal: %2.</translation>
    </message>
    <message>
        <source>Earlier run: %1, %2.</source>
        <translation>Frühere Messung: %1, %2.</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>%1 (fails)</source>
        <translation>%1 (Fehler)</translation>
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
        <translation>Die SNMPv3-Engine des Geräts hat ihren Neustartzähler ausgeschöpft und muss neu eingerichtet werden.</translation>
    </message>
    <message>
        <source>The unit has no SNMPv3 user called &quot;%1&quot;.</source>
        <translation>Das Gerät hat keinen SNMPv3-Benutzer namens „%1“.</translation>
    </message>
    <message>
        <source>The authentication password or protocol of the user &quot;%1&quot; is wrong.</source>
        <translation>Authentifizierungspasswort oder -protokoll des Benutzers „%1“ ist falsch.</translation>
    </message>
    <message>
        <source>The privacy password or protocol of the user &quot;%1&quot; is wrong.</source>
        <translation>Verschlüsselungspasswort oder -protokoll des Benutzers „%1“ ist falsch.</translation>
    </message>
    <message>
        <source>The unit does not offer the user &quot;%1&quot; that level of security.</source>
        <translation>Das Gerät bietet dem Benutzer „%1“ diese Sicherheitsstufe nicht an.</translation>
    </message>
    <message>
        <source>The unit does not accept this SNMPv3 request, and reports %1.</source>
        <translation>Das Gerät nimmt diese SNMPv3-Anfrage nicht an und meldet %1.</translation>
    </message>
    <message>
        <source>no cause</source>
        <translation>keine Ursache</translation>
    </message>
    <message>
        <source>The unit answers, but not to encrypted requests: check the privacy password and protocol of the user &quot;%1&quot;.</source>
        <translation>Das Gerät antwortet, aber nicht auf verschlüsselte Anfragen: Prüfen Sie Verschlüsselungspasswort und -protokoll des Benutzers „%1“.</translation>
    </message>
    <message>
        <source>The unit&apos;s SNMPv3 engine id or clock keeps changing. Two units may be answering at this address.</source>
        <translation>Die SNMPv3-Engine-ID oder die Uhr des Geräts ändert sich ständig. Vielleicht antworten unter dieser Adresse zwei Geräte.</translation>
    </message>
</context>
<context>
    <name>PictureText</name>
    <message>
        <source>%1 has the wrong type, and is left out.</source>
        <translation>%1 hat den falschen Typ und wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation>%1 liegt außerhalb des Wertebereichs.</translation>
    </message>
    <message>
        <source>A row of %1 has an index of the wrong shape, and is shown as %2.</source>
        <translation>Eine Zeile von %1 hat einen falsch aufgebauten Index und erscheint als %2.</translation>
    </message>
    <message>
        <source>%1 Rows like it: %2.</source>
        <translation>%1 Gleichartige Zeilen: %2.</translation>
    </message>
    <message>
        <source>The unit shows signs of both layouts of Part 5-1, so its ports and calls are left alone.</source>
        <translation>Das Gerät zeigt Merkmale beider Layouts von Teil 5-1; seine Ports und Verbindungen bleiben daher unberührt.</translation>
    </message>
</context>
<context>
    <name>PlaceNames</name>
    <message>
        <source>%1, input %2</source>
        <translation>%1, Eingang %2</translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: A reference unit delays by at most 10 seconds.</source>
        <translation>%1: Ein Referenzgerät verzögert um höchstens 10 Sekunden.</translation>
    </message>
    <message>
        <source>%1: %2 must be from %3 to %4.</source>
        <translation>%1: %2 muss zwischen %3 und %4 liegen.</translation>
    </message>
    <message>
        <source>%1 does not belong to block %2, whose kind is &quot;%3&quot;.</source>
        <translation>%1 gehört nicht zu Block %2, dessen Art „%3“ ist.</translation>
    </message>
    <message>
        <source>A unit whose layout is &quot;none&quot; cannot have network ports.</source>
        <translation>Ein Gerät mit dem Layout „none“ kann keine Netzports haben.</translation>
    </message>
    <message>
        <source>%1: There is no such input.</source>
        <translation>%1: Diesen Eingang gibt es nicht.</translation>
    </message>
    <message>
        <source>%1: There is no output %2 on a block %3.</source>
        <translation>%1: Es gibt keinen Ausgang %2 an einem Block %3.</translation>
    </message>
    <message>
        <source>Block %1 has more than %2 channels.</source>
        <translation>Block %1 hat mehr als %2 Kanäle.</translation>
    </message>
    <message>
        <source>Block %1 feeds block %2, but their channel counts are %3 and %4.</source>
        <translation>Block %1 speist Block %2, aber ihre Kanalzahlen sind %3 und %4.</translation>
    </message>
    <message>
        <source>The connectors make a loop.</source>
        <translation>Die Leitungen bilden eine Schleife.</translation>
    </message>
    <message>
        <source>%1: The block has no such channel.</source>
        <translation>%1: Der Block hat diesen Kanal nicht.</translation>
    </message>
    <message>
        <source>A block of an unknown kind cannot be added.</source>
        <translation>Ein Block unbekannter Art lässt sich nicht hinzufügen.</translation>
    </message>
    <message>
        <source>A block has from 1 to %1 channels.</source>
        <translation>Ein Block hat 1 bis %1 Kanäle.</translation>
    </message>
    <message>
        <source>A mixer has from 1 to %1 inputs.</source>
        <translation>Ein Mischer hat 1 bis %1 Eingänge.</translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Wire %1 to %2</source>
        <translation>%1 mit %2 verdrahten</translation>
    </message>
    <message>
        <source>Take %1 to %2</source>
        <translation>%1 auf %2 schalten</translation>
    </message>
    <message>
        <source>%1 is in use: it carries %2.</source>
        <translation>%1 ist belegt: Dort liegt %2 an.</translation>
    </message>
    <message>
        <source>Cannot connect %1 to %2. %3</source>
        <translation>%1 lässt sich nicht mit %2 verbinden. %3</translation>
    </message>
    <message>
        <source>A call there is not on air, so it could not be put back. Clear it first.</source>
        <translation>Eine Verbindung dort ist nicht auf Sendung und ließe sich daher nicht wiederherstellen. Trennen Sie sie zuerst.</translation>
    </message>
    <message>
        <source>The wire there could not be put back. %1</source>
        <translation>Die Leitung dort ließe sich nicht wiederherstellen. %1</translation>
    </message>
    <message>
        <source>There is no %1.</source>
        <translation>%1 gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 is not an input port.</source>
        <translation>%1 ist kein Eingangsport.</translation>
    </message>
    <message>
        <source>%1 is not an output port.</source>
        <translation>%1 ist kein Ausgangsport.</translation>
    </message>
    <message>
        <source>%1 is not answering.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>Audio cannot pass through %1.</source>
        <translation>Durch %1 kann kein Audio laufen.</translation>
    </message>
    <message>
        <source>block %1 of an unknown unit</source>
        <translation>Block %1 eines unbekannten Geräts</translation>
    </message>
    <message>
        <source>block %1 in %2</source>
        <translation>Block %1 in %2</translation>
    </message>
    <message>
        <source>%1 is off, so the test signal stops there.</source>
        <translation>%1 ist aus, daher endet das Messsignal dort.</translation>
    </message>
</context>
<context>
    <name>Plant</name>
    <message>
        <source>Listening beyond loopback needs communities of your own.</source>
        <translation>Der Empfang außerhalb von Loopback erfordert eigene Communitys.</translation>
    </message>
    <message>
        <source>Each privilege level needs a community of its own.</source>
        <translation>Jede Berechtigungsstufe braucht eine eigene Community.</translation>
    </message>
    <message>
        <source>There are not %1 ports from %2 on.</source>
        <translation>Ab %2 gibt es keine %1 Ports.</translation>
    </message>
    <message>
        <source>There is no such reference unit.</source>
        <translation>Dieses Referenzgerät gibt es nicht.</translation>
    </message>
    <message>
        <source>Block %1 of %2 is not an input port.</source>
        <translation>Block %1 von %2 ist kein Eingangsport.</translation>
    </message>
    <message>
        <source>The reference units are running without audio.</source>
        <translation>Die Referenzgeräte laufen ohne Audio.</translation>
    </message>
    <message>
        <source>There is no cable in that port.</source>
        <translation>In diesem Port steckt kein Kabel.</translation>
    </message>
    <message>
        <source>Block %1 of %2 is not a network port.</source>
        <translation>Block %1 von %2 ist kein Netzport.</translation>
    </message>
    <message>
        <source>Port %1 of %2 already has a cable.</source>
        <translation>In Port %1 von %2 steckt bereits ein Kabel.</translation>
    </message>
    <message>
        <source>A unit can have up to %1 network ports.</source>
        <translation>Ein Gerät kann bis zu %1 Netzports haben.</translation>
    </message>
    <message>
        <source>A cable cannot join a unit to itself.</source>
        <translation>Ein Kabel kann ein Gerät nicht mit sich selbst verbinden.</translation>
    </message>
    <message>
        <source>Neither unit can have a network port, since their layout is &quot;none&quot;.</source>
        <translation>Keines der beiden Geräte kann einen Netzport haben, da ihr Layout „none“ ist.</translation>
    </message>
    <message>
        <source>The chance of losing or damaging a cell must be from 0 to 1.</source>
        <translation>Die Wahrscheinlichkeit für Verlust oder Verfälschung einer Zelle muss zwischen 0 und 1 liegen.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Gerät %1: %2</translation>
    </message>
    <message>
        <source>Unit %1 (%2): %3</source>
        <translation>Gerät %1 (%2): %3</translation>
    </message>
    <message>
        <source>&quot;pulled&quot; must be true or false.</source>
        <translation>„pulled“ muss true oder false sein.</translation>
    </message>
    <message>
        <source>The network has no units.</source>
        <translation>Das Netz hat keine Geräte.</translation>
    </message>
    <message>
        <source>Two units have the identifier %1.</source>
        <translation>Zwei Geräte haben die Kennung %1.</translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation>Link %1: %2</translation>
    </message>
    <message>
        <source>Reference units need an address to listen on.</source>
        <translation>Referenzgeräte brauchen eine Adresse, auf der sie Anfragen annehmen.</translation>
    </message>
    <message>
        <source>SIGNALBOX_TRUNK_KEY needs 10 to 79 characters.</source>
        <translation>SIGNALBOX_TRUNK_KEY braucht 10 bis 79 Zeichen.</translation>
    </message>
    <message>
        <source>A trunk beyond loopback needs a passphrase: set SIGNALBOX_TRUNK_KEY to the same 10 to 79 characters at both ends.</source>
        <translation>Ein Trunk außerhalb von Loopback braucht eine Passphrase: Setzen Sie SIGNALBOX_TRUNK_KEY an beiden Enden auf dieselben 10 bis 79 Zeichen.</translation>
    </message>
    <message>
        <source>Sound devices cannot be used without audio.</source>
        <translation>Audiogeräte lassen sich ohne Audio nicht verwenden.</translation>
    </message>
    <message>
        <source>The name of a JACK client has 1 to 63 characters, and no colon.</source>
        <translation>Der Name eines JACK-Clients hat 1 bis 63 Zeichen und keinen Doppelpunkt.</translation>
    </message>
    <message>
        <source>%1 This is with what is kept in %2, which wins over the file.</source>
        <translation>%1 Das gilt zusammen mit dem in %2 Gespeicherten, das Vorrang vor der Datei hat.</translation>
    </message>
    <message>
        <source>Changes are being kept again.</source>
        <translation>Änderungen werden wieder gespeichert.</translation>
    </message>
    <message>
        <source>Changes are not being kept. %1</source>
        <translation>Änderungen werden nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Port %1 of %2 has a trunk, so it cannot have a cable.</source>
        <translation>Port %1 von %2 hat einen Trunk und kann daher kein Kabel haben.</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is ignored. It may be meant as &quot;%2&quot;.</source>
        <translation>Der Schlüssel „%1“ wird ignoriert. Vielleicht ist „%2“ gemeint.</translation>
    </message>
    <message>
        <source>What is kept wins over the file for: %1</source>
        <translation>Das Gespeicherte hat Vorrang vor der Datei bei: %1</translation>
    </message>
</context>
<context>
    <name>PortNames</name>
    <message>
        <source>Several units are called &quot;%1&quot;: give the address instead.</source>
        <translation>Mehrere Geräte heißen „%1“: Geben Sie stattdessen die Adresse an.</translation>
    </message>
    <message>
        <source>No unit here has the name or address &quot;%1&quot;.</source>
        <translation>Kein Gerät hier hat den Namen oder die Adresse „%1“.</translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; is not a whole number.</source>
        <translation>Der Block „%1“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; could be %2 or %3: write it in digits alone.</source>
        <translation>Der Block „%1“ könnte %2 oder %3 sein: Schreiben Sie nur Ziffern.</translation>
    </message>
    <message>
        <source>%1 has no port %2 that takes a name.</source>
        <translation>%1 hat keinen Port %2, der sich benennen lässt.</translation>
    </message>
    <message>
        <source>The row has too few cells.</source>
        <translation>Die Zeile hat zu wenige Zellen.</translation>
    </message>
    <message>
        <source>The row has more cells than the header: put a name that holds the separator in quotes.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile: Setzen Sie Namen, die das Trennzeichen enthalten, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>A spreadsheet has taken this name for a formula, and saved %1. Type an apostrophe before it.</source>
        <translation>Eine Tabellenkalkulation hat diesen Namen für eine Formel gehalten und %1 gespeichert. Stellen Sie ihm einen Apostroph voran.</translation>
    </message>
    <message>
        <source>A name cannot hold a line break or another control character.</source>
        <translation>Ein Name darf keinen Zeilenumbruch und kein anderes Steuerzeichen enthalten.</translation>
    </message>
    <message>
        <source>A letter of this name was lost when the file was saved. Save it as CSV UTF-8.</source>
        <translation>Ein Buchstabe dieses Namens ging beim Speichern der Datei verloren. Speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
        <source>Line %1 gives the same port another name.</source>
        <translation>Zeile %1 gibt demselben Port einen anderen Namen.</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as Windows-1252. Check the accented letters.</source>
        <translation>Die Datei ist kein Unicode und wurde als Windows-1252 gelesen. Prüfen Sie Umlaute und Akzente.</translation>
    </message>
</context>
<context>
    <name>PortText</name>
    <message>
        <source>Its sound device is back.</source>
        <translation>Das Audiogerät ist wieder da.</translation>
    </message>
</context>
<context>
    <name>PresetCommand</name>
    <message>
        <source>save, diff or recall</source>
        <translation>save, diff oder recall</translation>
    </message>
    <message>
        <source>The preset</source>
        <translation>Das Preset</translation>
    </message>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation>Host, Host:Port oder [IPv6]:Port</translation>
    </message>
    <message>
        <source>Also every unit that these lead to</source>
        <translation>Auch alle von dort erreichbaren Geräte</translation>
    </message>
    <message>
        <source>Save only this block of the one unit, by id or port name</source>
        <translation>Nur diesen Block des einen Geräts speichern, per ID oder Portname</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not something to do with a preset: use save, diff or recall.</source>
        <translation>„%1“ ist keine Aktion für ein Preset: Verwenden Sie save, diff oder recall.</translation>
    </message>
    <message>
        <source>--block goes with &quot;save&quot; and one unit.</source>
        <translation>--block gilt nur mit „save“ und einem einzigen Gerät.</translation>
    </message>
    <message>
        <source>%1 stopped answering, so nothing has been saved.</source>
        <translation>%1 antwortet nicht mehr; daher wurde nichts gespeichert.</translation>
    </message>
    <message>
        <source>%1 is left out: %2.</source>
        <translation>%1 wird ausgelassen: %2.</translation>
    </message>
    <message>
        <source>Saved. Units: %1. Values: %2. Inputs: %3.</source>
        <translation>Gespeichert. Geräte: %1. Werte: %2. Eingänge: %3.</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Not all of the preset was recalled. %1</source>
        <translation>Das Preset wurde nicht vollständig abgerufen. %1</translation>
    </message>
    <message>
        <source>The plant matches the preset.</source>
        <translation>Die Anlage entspricht dem Preset.</translation>
    </message>
</context>
<context>
    <name>PresetFileText</name>
    <message>
        <source>&quot;identifier&quot; must be 16 hexadecimal digits.</source>
        <translation>„identifier“ muss aus 16 Hexadezimalziffern bestehen.</translation>
    </message>
    <message>
        <source>A unit needs an &quot;identifier&quot;, a &quot;name&quot; or an &quot;address&quot;.</source>
        <translation>Ein Gerät braucht „identifier“, „name“ oder „address“.</translation>
    </message>
    <message>
        <source>The call needs the &quot;block&quot; of its source.</source>
        <translation>Die Verbindung braucht den „block“ ihrer Quelle.</translation>
    </message>
    <message>
        <source>The call needs a &quot;unit&quot;, or a &quot;sourceAddress&quot; in hexadecimal.</source>
        <translation>Die Verbindung braucht „unit“ oder eine hexadezimale „sourceAddress“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 1 to %2.</source>
        <translation>„%1“ muss eine ganze Zahl von 1 bis %2 sein.</translation>
    </message>
    <message>
        <source>&quot;service&quot; must be text, and &quot;remembered&quot; true or false.</source>
        <translation>„service“ muss Text sein und „remembered“ true oder false.</translation>
    </message>
    <message>
        <source>It must be null, a &quot;block&quot; with its &quot;output&quot;, or a &quot;call&quot;.</source>
        <translation>Erlaubt ist null, ein „block“ mit seinem „output“ oder ein „call“.</translation>
    </message>
    <message>
        <source>%1 is not a setting that a preset may hold.</source>
        <translation>%1 ist keine Einstellung, die ein Preset enthalten darf.</translation>
    </message>
    <message>
        <source>%1 needs an index that begins with one of the &quot;blocks&quot;.</source>
        <translation>%1 braucht einen Index, der mit einem der „blocks“ beginnt.</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; must be one of the &quot;blocks&quot; and a number, as in &quot;3.1&quot;.</source>
        <translation>Der Eingang „%1“ muss aus einem der „blocks“ und einer Nummer bestehen, etwa „3.1“.</translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation>Eingang %1: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold names and values between { and }.</source>
        <translation>„%1“ muss Namen und Werte zwischen { und } enthalten.</translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; needs an id from 1 to 65535, and a kind.</source>
        <translation>Der Block „%1“ braucht eine ID von 1 bis 65535 und eine Art.</translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation>Gerät %1: %2</translation>
    </message>
    <message>
        <source>&quot;units&quot; must be a list of at least one unit.</source>
        <translation>„units“ muss eine Liste mit mindestens einem Gerät sein.</translation>
    </message>
    <message>
        <source>%1 It has been left alone: remove it, or choose another name.</source>
        <translation>%1 Es bleibt unberührt: Entfernen Sie es oder wählen Sie einen anderen Namen.</translation>
    </message>
</context>
<context>
    <name>PresetText</name>
    <message>
        <source>%1 is not answering, so what it holds is not known.</source>
        <translation>%1 antwortet nicht; seine Werte sind daher unbekannt.</translation>
    </message>
    <message>
        <source>There are no settings, wires or calls there to store.</source>
        <translation>Dort gibt es keine Einstellungen, Leitungen oder Verbindungen zu speichern.</translation>
    </message>
</context>
<context>
    <name>Reading</name>
    <message>
        <source>overloaded</source>
        <translation>übersteuert</translation>
    </message>
    <message>
        <source>signal present</source>
        <translation>Signal vorhanden</translation>
    </message>
</context>
<context>
    <name>ReadingTable</name>
    <message>
        <source>Carries</source>
        <translation>Führt</translation>
    </message>
    <message>
        <source>Its own channel</source>
        <translation>Eigener Kanal</translation>
    </message>
    <message>
        <source>No signal</source>
        <translation>Kein Signal</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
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
        <translation>Frequenzgang</translation>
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
        <translation>Rauschen</translation>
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
        <translation>Digitale Stille</translation>
    </message>
    <message>
        <source>Crosstalk</source>
        <translation>Übersprechen</translation>
    </message>
    <message>
        <source>&lt; %1 dB</source>
        <translation>&lt; %1 dB</translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation>Polarität</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Verpolt</translation>
    </message>
    <message>
        <source>Relative phase</source>
        <translation>Relative Phase</translation>
    </message>
    <message>
        <source>degrees</source>
        <translation>Grad</translation>
    </message>
    <message>
        <source>±%1°</source>
        <translation>±%1°</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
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
        <translation>Etwa %1 ms</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>In samples</source>
        <translation>In Samples</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>Samples</translation>
    </message>
    <message>
        <source>Relative delay</source>
        <translation>Zeitversatz</translation>
    </message>
    <message>
        <source>±%1 samples</source>
        <translation>±%1 Samples</translation>
    </message>
    <message>
        <source>Compression</source>
        <translation>Kompression</translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation>Geclippt</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Aussetzer</translation>
    </message>
    <message>
        <source>≤ %1</source>
        <translation>≤ %1</translation>
    </message>
    <message>
        <source>Bit-transparent</source>
        <translation>Bittransparent</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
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
        <translation>%1 Samples</translation>
    </message>
</context>
<context>
    <name>RecallRow</name>
    <message>
        <source>Waiting</source>
        <translation>Wartet</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Failed. %1</source>
        <translation>Fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Not sent. %1</source>
        <translation>Nicht gesendet. %1</translation>
    </message>
</context>
<context>
    <name>RecallStep</name>
    <message>
        <source>Recall of %1</source>
        <translation>Abruf von %1</translation>
    </message>
    <message>
        <source>%1 / %2: %3 has been changed since, and is now %4. Going ahead makes it %5.</source>
        <translation>%1 / %2: %3 wurde inzwischen geändert und ist jetzt %4. Wenn Sie fortfahren, wird daraus %5.</translation>
    </message>
</context>
<context>
    <name>Remedy</name>
    <message>
        <source>Widen the scope…</source>
        <translation>Suchbereich erweitern…</translation>
    </message>
    <message>
        <source>Give its address…</source>
        <translation>Adresse angeben…</translation>
    </message>
    <message>
        <source>Try again now</source>
        <translation>Jetzt erneut versuchen</translation>
    </message>
    <message>
        <source>Double-click to allow it</source>
        <translation>Doppelklick: zulassen</translation>
    </message>
    <message>
        <source>Double-click to locate it</source>
        <translation>Doppelklick: Adresse angeben</translation>
    </message>
    <message>
        <source>Double-click to retry</source>
        <translation>Doppelklick: neuer Versuch</translation>
    </message>
    <message>
        <source>%1 is unreached: %2</source>
        <translation>%1 wurde nicht erreicht: %2</translation>
    </message>
    <message>
        <source>Add an address</source>
        <translation>Adresse hinzufügen</translation>
    </message>
    <message>
        <source>A host name or an IP address, with a port if it is not 161, or flexilink://host.</source>
        <translation>Ein Hostname oder eine IP-Adresse, mit Port, falls er nicht 161 ist, oder flexilink://Host.</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>The crawl contacts only %1. Any address that it contacts is sent the listener&apos;s community, so add only a range that you trust, such as 10.20.0.0/16.</source>
        <translation>Die Netzsuche kontaktiert nur %1. Jede kontaktierte Adresse erhält die Community des Beobachters. Fügen Sie daher nur einen Bereich hinzu, dem Sie vertrauen, etwa 10.20.0.0/16.</translation>
    </message>
    <message>
        <source>Widen the scope</source>
        <translation>Suchbereich erweitern</translation>
    </message>
    <message>
        <source>Widen</source>
        <translation>Erweitern</translation>
    </message>
</context>
<context>
    <name>ReportText</name>
    <message>
        <source>The name of a report ends in .pdf, .csv or .json, and &quot;%1&quot; does not.</source>
        <translation>Der Name eines Berichts endet auf .pdf, .csv oder .json; „%1“ tut das nicht.</translation>
    </message>
    <message>
        <source>PASS  %1</source>
        <translation>BESTANDEN  %1</translation>
    </message>
    <message>
        <source>FAIL  %1</source>
        <translation>NICHT BESTANDEN  %1</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
</context>
<context>
    <name>RouteStep</name>
    <message>
        <source>Take to %1</source>
        <translation>Take auf %1</translation>
    </message>
    <message>
        <source>Clear of %1</source>
        <translation>Trennen von %1</translation>
    </message>
    <message>
        <source>Salvo of %1 takes</source>
        <translation>Salvo mit %1 Takes</translation>
    </message>
    <message>
        <source>%1 has been given another source since: %2. Going ahead replaces it.</source>
        <translation>%1 hat inzwischen eine andere Quelle: %2. Wenn Sie fortfahren, wird sie ersetzt.</translation>
    </message>
    <message>
        <source>The call to %1 is important. Going ahead takes it off air.</source>
        <translation>Die Verbindung zu %1 ist wichtig. Wenn Sie fortfahren, geht sie von Sendung.</translation>
    </message>
    <message>
        <source>What feeds %1 has been changed since.</source>
        <translation>Die Quelle von %1 wurde inzwischen geändert.</translation>
    </message>
    <message>
        <source>The booking has already started or been cleared.</source>
        <translation>Die geplante Verbindung hat bereits begonnen oder wurde getrennt.</translation>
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
        <translation>Unbekannt: Ziel verloren</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Active, not wired</source>
        <translation>Aktiv, nicht verdrahtet</translation>
    </message>
    <message>
        <source>%1; the source is lost</source>
        <translation>%1; Quelle verloren</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Ended</source>
        <translation>Beendet</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Im Aufbau</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>RunText</name>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1, %2 kHz, %3 bits, %4 Hz at -18 dBFS</source>
        <translation>%1, %2 kHz, %3 Bit, %4 Hz bei -18 dBFS</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Left channel</source>
        <translation>Linker Kanal</translation>
    </message>
    <message>
        <source>Right channel</source>
        <translation>Rechter Kanal</translation>
    </message>
    <message>
        <source>Both channels</source>
        <translation>Beide Kanäle</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Kanäle %1</translation>
    </message>
    <message>
        <source>the left channel</source>
        <translation>dem linken Kanal</translation>
    </message>
    <message>
        <source>the right channel</source>
        <translation>dem rechten Kanal</translation>
    </message>
    <message>
        <source>both channels</source>
        <translation>beiden Kanälen</translation>
    </message>
    <message>
        <source>all channels</source>
        <translation>allen Kanälen</translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>channels %1</source>
        <translation>den Kanälen %1</translation>
    </message>
    <message>
        <source>%1 sample (%2 ms)</source>
        <translation>%1 Sample (%2 ms)</translation>
    </message>
    <message>
        <source>%1 samples (%2 ms)</source>
        <translation>%1 Samples (%2 ms)</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
    <message>
        <source>Channel %1</source>
        <comment>as the subject of a sentence</comment>
        <translation>Kanal %1</translation>
    </message>
</context>
<context>
    <name>ScopeText</name>
    <message>
        <source>&quot;%1&quot; is not a range of addresses, such as 10.1.0.0/16.</source>
        <translation>„%1“ ist kein Adressbereich wie 10.1.0.0/16.</translation>
    </message>
</context>
<context>
    <name>ServeCommand</name>
    <message>
        <source>A network file, such as &quot;crawl --json&quot; writes</source>
        <translation>Eine Netzdatei, wie „crawl --json“ sie schreibt</translation>
    </message>
    <message>
        <source>Serve the demo&apos;s radio station</source>
        <translation>Den Radiosender der Demo bereitstellen</translation>
    </message>
    <message>
        <source>Serve a generated plant of this many units</source>
        <translation>Eine erzeugte Anlage mit so vielen Geräten bereitstellen</translation>
    </message>
    <message>
        <source>Run without the audio engine: every port reads silence</source>
        <translation>Ohne Audio-Engine laufen: Jeder Port meldet Stille</translation>
    </message>
    <message>
        <source>The first unit&apos;s UDP port (default: 16100; 0 takes free ones)</source>
        <translation>UDP-Port des ersten Geräts (Vorgabe: 16100; 0 nimmt freie Ports)</translation>
    </message>
    <message>
        <source>Make the first unit a Flexilink gateway on this port (hardware uses 35037)</source>
        <translation>Das erste Gerät auf diesem Port zum Flexilink-Gateway machen (Hardware nutzt 35037)</translation>
    </message>
    <message>
        <source>Listen here (default: 127.0.0.1); beyond loopback, give communities too</source>
        <translation>Hier empfangen (Vorgabe: 127.0.0.1); außerhalb von Loopback auch Communitys angeben</translation>
    </message>
    <message>
        <source>For listener, operator, supervisor and maintenance (or $SIGNALBOX_COMMUNITIES)</source>
        <translation>Für listener, operator, supervisor und maintenance (oder $SIGNALBOX_COMMUNITIES)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation>„%1“ ist keine IP-Adresse.</translation>
    </message>
    <message>
        <source>Give at most four communities, parted by commas.</source>
        <translation>Geben Sie höchstens vier Communitys an, durch Kommas getrennt.</translation>
    </message>
    <message>
        <source>Flexilink gateway</source>
        <translation>Flexilink-Gateway</translation>
    </message>
    <message>
        <source>Serving. Ctrl+C stops.</source>
        <translation>Läuft. Strg+C beendet.</translation>
    </message>
    <message>
        <source>Answer this late, as distant units would</source>
        <translation>Um so viel später antworten, wie entfernte Geräte</translation>
    </message>
    <message>
        <source>Most requests outstanding at one unit: %1</source>
        <translation>Höchstzahl offener Anfragen an ein Gerät: %1</translation>
    </message>
    <message>
        <source>Serve the default sound card, with a mixer and a silence alarm</source>
        <translation>Die Standard-Soundkarte bereitstellen, mit Mischer und Stillealarm</translation>
    </message>
    <message>
        <source>Take these SNMPv3 users; without communities, no other version</source>
        <translation>Diese SNMPv3-Benutzer annehmen; ohne Communitys keine andere Version</translation>
    </message>
    <message>
        <source>Keep identities, settings and remembered calls here</source>
        <translation>Kennungen, Einstellungen und dauerhafte Verbindungen hier speichern</translation>
    </message>
    <message>
        <source>The name of the JACK client (default: signalbox)</source>
        <translation>Der Name des JACK-Clients (Standard: signalbox)</translation>
    </message>
    <message>
        <source>Give one of a network file, --this-computer, --demo and --synthetic.</source>
        <translation>Geben Sie genau eines an: eine Netzdatei, --this-computer, --demo oder --synthetic.</translation>
    </message>
    <message>
        <source>--state needs a folder.</source>
        <translation>--state braucht einen Ordner.</translation>
    </message>
</context>
<context>
    <name>SetCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>Host[:Port], [IPv6]:Port oder flexilink://Host[/EUI-64]</translation>
    </message>
    <message>
        <source>OBJECT=VALUE, as in aMixerInputLevel.3.1=-6dB</source>
        <translation>OBJECT=VALUE, etwa aMixerInputLevel.3.1=-6dB</translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation>%1 ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>One request holds at most %1 values.</source>
        <translation>Eine Anfrage fasst höchstens %1 Werte.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value: write OBJECT=VALUE.</source>
        <translation>„%1“ hat keinen Wert: Schreiben Sie OBJECT=VALUE.</translation>
    </message>
    <message>
        <source>The type of %1 is not known: give the object by name.</source>
        <translation>Der Typ von %1 ist unbekannt: Geben Sie das Objekt mit Namen an.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs an index.</source>
        <translation>„%1“ braucht einen Index.</translation>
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
        <translation>„%1“ muss eine Liste von Texten zwischen [ und ] sein.</translation>
    </message>
    <message>
        <source>In &quot;%1&quot;: %2</source>
        <translation>In „%1“: %2</translation>
    </message>
    <message>
        <source>&quot;seeds&quot; must give the address of at least one unit.</source>
        <translation>„seeds“ muss die Adresse mindestens eines Geräts angeben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold names and values between { and }.</source>
        <translation>„%1“ muss Namen und Werte zwischen { und } enthalten.</translation>
    </message>
</context>
<context>
    <name>SiteStorageText</name>
    <message>
        <source>Changes that had not been saved have been recovered. Save the site to keep them.</source>
        <translation>Nicht gespeicherte Änderungen wurden wiederhergestellt. Speichern Sie den Standort, um sie zu behalten.</translation>
    </message>
    <message>
        <source>The file has been changed since your unsaved changes were made. They are in %1.</source>
        <translation>Die Datei wurde nach Ihren nicht gespeicherten Änderungen verändert. Diese liegen in %1.</translation>
    </message>
    <message>
        <source>%1 A copy from the last time that it was open is in %2.</source>
        <translation>%1 Eine Kopie vom letzten Öffnen liegt in %2.</translation>
    </message>
    <message>
        <source>This site has been recovered. Save it to keep it.</source>
        <translation>Dieser Standort wurde wiederhergestellt. Speichern Sie ihn, um ihn zu behalten.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since it was opened, so it has been left alone. Use &quot;Save site as&quot;.</source>
        <translation>%1 wurde seit dem Öffnen anderswo geändert und bleibt daher unberührt. Verwenden Sie „Standort speichern unter“.</translation>
    </message>
    <message>
        <source>The site is too large to be opened again, so %1 has been left alone.</source>
        <translation>Der Standort ist zu groß, um ihn wieder zu öffnen; %1 bleibt daher unberührt.</translation>
    </message>
</context>
<context>
    <name>SocketText</name>
    <message>
        <source>UDP port %1 on %2 is in use by another program.</source>
        <translation>UDP-Port %1 auf %2 ist von einem anderen Programm belegt.</translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation>Empfang auf %1 ist nicht möglich: %2.</translation>
    </message>
</context>
<context>
    <name>SoundCardLoop</name>
    <message>
        <source>%1 failed, or was unplugged, during the test.</source>
        <translation>%1 ist während des Tests ausgefallen oder wurde abgezogen.</translation>
    </message>
    <message>
        <source>This computer was too busy to keep up with the recording. Run the test again.</source>
        <translation>Dieser Computer war zu ausgelastet, um mit der Aufnahme Schritt zu halten. Wiederholen Sie den Test.</translation>
    </message>
</context>
<context>
    <name>SoundDeviceText</name>
    <message>
        <source>This computer has no sound card to play through.</source>
        <translation>Dieser Computer hat keine Soundkarte für die Wiedergabe.</translation>
    </message>
    <message>
        <source>This computer has no sound card to record from.</source>
        <translation>Dieser Computer hat keine Soundkarte für die Aufnahme.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one sound output. There are: %2.</source>
        <translation>„%1“ bezeichnet nicht genau einen Audioausgang. Es gibt: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one sound input. There are: %2.</source>
        <translation>„%1“ bezeichnet nicht genau einen Audioeingang. Es gibt: %2.</translation>
    </message>
    <message>
        <source>Cannot open %1 at %2 Hz. Another program may be using it, or this one may lack permission.</source>
        <translation>%1 lässt sich nicht mit %2 Hz öffnen. Vielleicht verwendet ein anderes Programm die Karte, oder diesem fehlt die Berechtigung.</translation>
    </message>
</context>
<context>
    <name>SoundFileText</name>
    <message>
        <source>%1 is a folder, not a sound file.</source>
        <translation>%1 ist ein Ordner, keine Audiodatei.</translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation>Die Datei %1 gibt es nicht.</translation>
    </message>
    <message>
        <source>%1 is larger than 500 MB. Cut out the part that holds the test.</source>
        <translation>%1 ist größer als 500 MB. Schneiden Sie den Teil mit dem Test heraus.</translation>
    </message>
    <message>
        <source>Cannot read %1 as a sound file: %2</source>
        <translation>%1 lässt sich nicht als Audiodatei lesen: %2</translation>
    </message>
    <message>
        <source>%1 has a sample rate of %2 Hz, outside 8 to 768 kHz.</source>
        <translation>%1 hat eine Abtastrate von %2 Hz, außerhalb von 8 bis 768 kHz.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 lässt sich nicht schreiben: %2.</translation>
    </message>
    <message>
        <source>%1 ends %2 s before the stimulus does. Record for longer.</source>
        <translation>%1 endet %2 s vor dem Messsignal. Nehmen Sie länger auf.</translation>
    </message>
</context>
<context>
    <name>SrtConnection</name>
    <message>
        <source>A caller at %1 was refused: it is not a Signalbox trunk.</source>
        <translation>Ein Anrufer von %1 wurde abgelehnt: Er ist kein Signalbox-Trunk.</translation>
    </message>
    <message>
        <source>A caller at %1 was refused: its trunks are of another version.</source>
        <translation>Ein Anrufer von %1 wurde abgelehnt: Seine Trunks haben eine andere Version.</translation>
    </message>
    <message>
        <source>A caller at %1 was refused: this trunk already has a partner.</source>
        <translation>Ein Anrufer von %1 wurde abgelehnt: Dieser Trunk hat bereits eine Gegenstelle.</translation>
    </message>
    <message>
        <source>A caller at %1 was refused: its passphrase is not the same as ours.</source>
        <translation>Ein Anrufer von %1 wurde abgelehnt: Seine Passphrase ist eine andere als unsere.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: its passphrase is not the same as ours.</source>
        <translation>Die Gegenstelle lehnt den Trunk ab: Ihre Passphrase ist eine andere als unsere.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: its trunks are of another version.</source>
        <translation>Die Gegenstelle lehnt den Trunk ab: Ihre Trunks haben eine andere Version.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: that port already has another.</source>
        <translation>Die Gegenstelle lehnt den Trunk ab: Dieser Port hat bereits einen anderen.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk: its port is closed.</source>
        <translation>Die Gegenstelle lehnt den Trunk ab: Ihr Port ist geschlossen.</translation>
    </message>
    <message>
        <source>The partner does not answer.</source>
        <translation>Die Gegenstelle antwortet nicht.</translation>
    </message>
    <message>
        <source>The partner refuses the trunk, and may not be a Signalbox unit.</source>
        <translation>Die Gegenstelle lehnt den Trunk ab und ist vielleicht kein Signalbox-Gerät.</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is not known.</source>
        <translation>Der Name „%1“ ist unbekannt.</translation>
    </message>
</context>
<context>
    <name>StatusBindingText</name>
    <message>
        <source>The page is not an octet string.</source>
        <translation>Die Seite ist kein Oktettstring.</translation>
    </message>
    <message>
        <source>The page&apos;s header disagrees with the object that carries it.</source>
        <translation>Der Header der Seite widerspricht dem Objekt, das sie trägt.</translation>
    </message>
</context>
<context>
    <name>TakeCommand</name>
    <message>
        <source>The destination unit</source>
        <translation>Das Zielgerät</translation>
    </message>
    <message>
        <source>Its block, by id or port name, as BLOCK or BLOCK.INPUT</source>
        <translation>Sein Block, per ID oder Portname, als BLOCK oder BLOCK.INPUT</translation>
    </message>
    <message>
        <source>The source</source>
        <translation>Die Quelle</translation>
    </message>
    <message>
        <source>The programme that the call belongs to</source>
        <translation>Das Programm, zu dem die Verbindung gehört</translation>
    </message>
    <message>
        <source>From 128 up, the window asks before disturbing it</source>
        <translation>Ab 128 fragt das Fenster nach, bevor es sie unterbricht</translation>
    </message>
    <message>
        <source>Higher is made again sooner after a failure</source>
        <translation>Höhere wird nach einer Störung früher wieder aufgebaut</translation>
    </message>
    <message>
        <source>Make the call again after a failure or restart</source>
        <translation>Verbindung nach Störung oder Neustart wieder aufbauen</translation>
    </message>
    <message>
        <source>Book the call for this time, as in 2030-01-31T18:00</source>
        <translation>Verbindung für diese Zeit planen, etwa 2030-01-31T18:00</translation>
    </message>
    <message>
        <source>End the call at this time</source>
        <translation>Verbindung zu dieser Zeit beenden</translation>
    </message>
    <message>
        <source>%1 now takes %2.</source>
        <translation>Auf %1 liegt jetzt %2.</translation>
    </message>
    <message>
        <source>%1 is booked to take %2.</source>
        <translation>Für %1 ist %2 geplant.</translation>
    </message>
    <message>
        <source>It will not come back after a trunk fails. For that, add --remembered.</source>
        <translation>Nach dem Ausfall eines Trunks kommt die Verbindung nicht wieder. Ergänzen Sie dafür --remembered.</translation>
    </message>
</context>
<context>
    <name>TraceCommand</name>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation>Host, Host:Port oder [IPv6]:Port</translation>
    </message>
    <message>
        <source>An output, an alarm or any other block</source>
        <translation>Ein Ausgang, ein Alarm oder ein anderer Block</translation>
    </message>
    <message>
        <source>A unit that the crawl cannot find, such as one behind a dead link</source>
        <translation>Ein Gerät, das die Netzsuche nicht findet, etwa hinter einem ausgefallenen Link</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Pegel werden erfasst</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>still</translation>
    </message>
</context>
<context>
    <name>Tracer</name>
    <message>
        <source>Signal reaches %1, peaking at %2.</source>
        <translation>Das Signal erreicht %1, mit Spitzen bei %2.</translation>
    </message>
    <message>
        <source>Nothing on the path stops the signal, but no meter shows that it reaches %1.</source>
        <translation>Nichts im Signalweg hält das Signal auf, aber keine Pegelanzeige belegt, dass es %1 erreicht.</translation>
    </message>
    <message>
        <source>Silent from %1: %2.</source>
        <translation>Stille ab %1: %2.</translation>
    </message>
    <message>
        <source>Silent, and the cause cannot be seen: %1.</source>
        <translation>Stille, Ursache nicht erkennbar: %1.</translation>
    </message>
    <message>
        <source>Cannot tell whether there is signal: %1.</source>
        <translation>Ob Signal anliegt, ist nicht feststellbar: %1.</translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation>%1, Eingang %2</translation>
    </message>
    <message>
        <source>the path runs in a loop through %1</source>
        <translation>der Signalweg läuft in einer Schleife durch %1</translation>
    </message>
    <message>
        <source>%1 is not answering</source>
        <translation>%1 antwortet nicht</translation>
    </message>
    <message>
        <source>%1 has no block %2</source>
        <translation>%1 hat keinen Block %2</translation>
    </message>
    <message>
        <source>the path is too long to follow beyond %1</source>
        <translation>der Signalweg ist zu lang, um ihn über %1 hinaus zu verfolgen</translation>
    </message>
    <message>
        <source>nothing comes out of %1, and no setting explains it</source>
        <translation>aus %1 kommt nichts, und keine Einstellung erklärt das</translation>
    </message>
    <message>
        <source>there is signal at %1 but none at %2, and no setting explains it</source>
        <translation>an %1 liegt Signal an, an %2 nicht, und keine Einstellung erklärt das</translation>
    </message>
    <message>
        <source>%1 is fed from the network, and no call says from where</source>
        <translation>%1 wird aus dem Netz gespeist, und keine Verbindung gibt an, woher</translation>
    </message>
    <message>
        <source>%1 is not connected to anything</source>
        <translation>%1 ist mit nichts verbunden</translation>
    </message>
    <message>
        <source>Carries the call</source>
        <translation>Führt die Verbindung</translation>
    </message>
    <message>
        <source>Not answering</source>
        <translation>Antwortet nicht</translation>
    </message>
    <message>
        <source>the call comes from %1, on a unit that has not been found</source>
        <translation>die Verbindung kommt von %1, auf einem Gerät, das nicht gefunden wurde</translation>
    </message>
    <message>
        <source>the call from %1 failed: %2</source>
        <translation>die Verbindung von %1 ist fehlgeschlagen: %2</translation>
    </message>
    <message>
        <source>the call from %1 is booked for later</source>
        <translation>die Verbindung von %1 ist für später geplant</translation>
    </message>
    <message>
        <source>the call from %1 is still connecting</source>
        <translation>die Verbindung von %1 wird noch aufgebaut</translation>
    </message>
    <message>
        <source>the call from %1 is up, but is not wired to %2</source>
        <translation>die Verbindung von %1 steht, ist aber nicht mit %2 verdrahtet</translation>
    </message>
    <message>
        <source>the call from %1 has been cleared</source>
        <translation>die Verbindung von %1 wurde getrennt</translation>
    </message>
    <message>
        <source>the call from %1 has been cleared: %2</source>
        <translation>die Verbindung von %1 wurde getrennt: %2</translation>
    </message>
    <message>
        <source>link down at %1</source>
        <translation>der Link an %1 ist ausgefallen</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 nach %2</translation>
    </message>
    <message>
        <source>the unit gives no cause</source>
        <translation>das Gerät nennt keine Ursache</translation>
    </message>
    <message>
        <source>%1 (link down: %2)</source>
        <translation>%1 (Link ausgefallen: %2)</translation>
    </message>
    <message>
        <source>%1 cannot convert its input to any enabled format</source>
        <translation>%1 kann sein Eingangssignal in kein freigegebenes Format wandeln</translation>
    </message>
    <message>
        <source>%1 is a network port, so trace from a block that its calls feed</source>
        <translation>%1 ist ein Netzport; verfolgen Sie das Signal ab einem Block, den seine Verbindungen speisen</translation>
    </message>
    <message>
        <source>%1 is a kind of block that Signalbox does not know</source>
        <translation>%1 ist eine Blockart, die Signalbox nicht kennt</translation>
    </message>
    <message>
        <source>%1 has no metering</source>
        <translation>%1 hat keine Pegelmessung</translation>
    </message>
    <message>
        <source>no levels are coming from %1</source>
        <translation>von %1 kommen keine Pegel</translation>
    </message>
    <message>
        <source>nothing at the input %1</source>
        <translation>nichts am Eingang %1</translation>
    </message>
    <message>
        <source>almost nothing (%1) at the input %2</source>
        <translation>fast nichts (%1) am Eingang %2</translation>
    </message>
    <message>
        <source>%1, and its phantom power is off</source>
        <translation>%1, und die Phantomspeisung ist aus</translation>
    </message>
    <message>
        <source>%1 is off</source>
        <translation>%1 ist aus</translation>
    </message>
    <message>
        <source>%1 is down at %2</source>
        <translation>%1 steht nur auf %2</translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation>Eingang %1: %2</translation>
    </message>
    <message>
        <source>Also, at %1: %2.</source>
        <translation>Außerdem bei %1: %2.</translation>
    </message>
    <message>
        <source>%1 has signal on input %2, which is off.</source>
        <translation>%1 hat Signal an Eingang %2, der aber aus ist.</translation>
    </message>
    <message>
        <source>%1 has signal on inputs %2, which are off.</source>
        <translation>%1 hat Signal an den Eingängen %2, die aber aus sind.</translation>
    </message>
    <message>
        <source>every input of %1 is off</source>
        <translation>jeder Eingang von %1 ist aus</translation>
    </message>
    <message>
        <source>every path of %1</source>
        <translation>jeder Koppelpunkt von %1</translation>
    </message>
    <message>
        <source>Every path off</source>
        <translation>Alle Koppelpunkte aus</translation>
    </message>
    <message>
        <source>the main fader of %1</source>
        <translation>der Hauptfader von %1</translation>
    </message>
    <message>
        <source>%1 does not say whether it is playing</source>
        <translation>%1 meldet nicht, ob die Wiedergabe läuft</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>%1 is stopped</source>
        <translation>%1 ist gestoppt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>the clip fader of %1</source>
        <translation>der Clip-Fader von %1</translation>
    </message>
    <message>
        <source>the threshold of %1 is down at %2</source>
        <translation>die Schwelle von %1 steht nur auf %2</translation>
    </message>
    <message>
        <source>the make-up gain of %1</source>
        <translation>die Aufholverstärkung von %1</translation>
    </message>
    <message>
        <source>%1 could not be read</source>
        <translation>%1 ließ sich nicht lesen</translation>
    </message>
    <message>
        <source>Signal reaches %1, above its threshold.</source>
        <translation>Das Signal erreicht %1 und liegt über der Schwelle.</translation>
    </message>
    <message>
        <source>%1 (barred: %2)</source>
        <translation>%1 (gesperrt: %2)</translation>
    </message>
    <message>
        <source>the sound device of %1 is absent</source>
        <translation>das Audiogerät von %1 fehlt</translation>
    </message>
</context>
<context>
    <name>Trunk</name>
    <message>
        <source>Listens on %1</source>
        <translation>Wartet auf %1</translation>
    </message>
    <message>
        <source>Calls %1</source>
        <translation>Ruft %1 an</translation>
    </message>
    <message>
        <source>Nothing comes from the partner any more.</source>
        <translation>Von der Gegenstelle kommt nichts mehr.</translation>
    </message>
    <message>
        <source>The partner has hung up.</source>
        <translation>Die Gegenstelle hat aufgelegt.</translation>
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
        <translation>Verlust %1, repariert %2</translation>
    </message>
    <message>
        <source>Not repaired %1</source>
        <translation>Nicht repariert %1</translation>
    </message>
    <message>
        <source>Round trip %1</source>
        <translation>Umlauf %1</translation>
    </message>
    <message>
        <source>Buffer %1 ms</source>
        <translation>Puffer %1 ms</translation>
    </message>
</context>
<context>
    <name>TypeNames</name>
    <message>
        <source>Listener</source>
        <translation>Beobachter</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Operator</translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation>Supervisor</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation>Mischer</translation>
    </message>
    <message>
        <source>Crosspoint</source>
        <translation>Koppelfeld</translation>
    </message>
    <message>
        <source>Clip player</source>
        <translation>Clip-Player</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Limiter</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Wandler</translation>
    </message>
    <message>
        <source>Level alarm</source>
        <translation>Pegelalarm</translation>
    </message>
    <message>
        <source>Network port</source>
        <translation>Netzport</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
</context>
<context>
    <name>Unit</name>
    <message>
        <source>%1 has no output %2 on a block %3.</source>
        <translation>%1 hat keinen Ausgang %2 an einem Block %3.</translation>
    </message>
    <message>
        <source>%1 is a fixed-function unit.</source>
        <translation>%1 ist ein Gerät mit fester Funktion.</translation>
    </message>
    <message>
        <source>%1 cannot have network ports, since its layout is &quot;none&quot;.</source>
        <translation>%1 kann keine Netzports haben, da sein Layout „none“ ist.</translation>
    </message>
    <message>
        <source>%1 has no block id left.</source>
        <translation>%1 hat keine freie Block-ID mehr.</translation>
    </message>
    <message>
        <source>%1 has no block %2.</source>
        <translation>%1 hat keinen Block %2.</translation>
    </message>
    <message>
        <source>%1 / %2: %3</source>
        <translation>%1 / %2: %3</translation>
    </message>
</context>
<context>
    <name>UnitAddressText</name>
    <message>
        <source>&quot;%1&quot; is not an address: write host, host:port, [IPv6]:port or flexilink://host.</source>
        <translation>„%1“ ist keine Adresse: Schreiben Sie Host, Host:Port, [IPv6]:Port oder flexilink://Host.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no valid port: it must be from 1 to 65535.</source>
        <translation>„%1“ hat keinen gültigen Port: Erlaubt ist 1 bis 65535.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an EUI-64: write sixteen hexadecimal digits.</source>
        <translation>„%1“ ist keine EUI-64: Schreiben Sie sechzehn Hexadezimalziffern.</translation>
    </message>
</context>
<context>
    <name>UnitSummary</name>
    <message>
        <source>It has not answered since the site was opened.</source>
        <translation>Es hat seit dem Öffnen des Standorts nicht geantwortet.</translation>
    </message>
    <message>
        <source>It has stopped answering.</source>
        <translation>Es antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>Overload</source>
        <translation>Übersteuerung</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Cannot convert</source>
        <translation>Nicht wandelbar</translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation>Deaktiviert</translation>
    </message>
    <message>
        <source>Closing</source>
        <translation>Schließt</translation>
    </message>
    <message>
        <source>Barred</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Kein Link</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>Unit lost</source>
        <translation>Gerät verloren</translation>
    </message>
    <message>
        <source>No sound device</source>
        <translation>Kein Audiogerät</translation>
    </message>
</context>
<context>
    <name>UserWords</name>
    <message>
        <source>The protocol must be one of %1.</source>
        <translation>Das Protokoll muss eines von diesen sein: %1.</translation>
    </message>
    <message>
        <source>An SNMPv3 user needs a name of 1 to 32 octets.</source>
        <translation>Ein SNMPv3-Benutzer braucht einen Namen aus 1 bis 32 Oktetten.</translation>
    </message>
    <message>
        <source>SNMPv3 has no privacy without authentication.</source>
        <translation>SNMPv3 kennt keine Verschlüsselung ohne Authentifizierung.</translation>
    </message>
    <message>
        <source>The authentication password needs at least 8 characters.</source>
        <translation>Das Authentifizierungspasswort braucht mindestens 8 Zeichen.</translation>
    </message>
    <message>
        <source>The privacy password needs at least 8 characters.</source>
        <translation>Das Verschlüsselungspasswort braucht mindestens 8 Zeichen.</translation>
    </message>
</context>
<context>
    <name>UsersText</name>
    <message>
        <source>It may have only these keys, each with text between quotes: %1.</source>
        <translation>Nur diese Schlüssel sind erlaubt, jeder mit Text in Anführungszeichen: %1.</translation>
    </message>
    <message>
        <source>&quot;role&quot; must be listener, operator, supervisor or maintenance.</source>
        <translation>„role“ muss listener, operator, supervisor oder maintenance sein.</translation>
    </message>
    <message>
        <source>A user must be authenticated.</source>
        <translation>Ein Benutzer muss authentifiziert werden.</translation>
    </message>
    <message>
        <source>The file must hold a list of users between [ and ].</source>
        <translation>Die Datei muss eine Liste von Benutzern zwischen [ und ] enthalten.</translation>
    </message>
    <message>
        <source>Another user has this name too.</source>
        <translation>Ein anderer Benutzer hat ebenfalls diesen Namen.</translation>
    </message>
    <message>
        <source>User %1: %2</source>
        <translation>Benutzer %1: %2</translation>
    </message>
    <message>
        <source>%1 holds passwords, so only its owner may read it. Run chmod 600 on it.</source>
        <translation>%1 enthält Passwörter und darf daher nur für den Eigentümer lesbar sein. Wenden Sie chmod 600 darauf an.</translation>
    </message>
</context>
<context>
    <name>ValidationText</name>
    <message>
        <source>%1 needs %2 octets, and this has %3.</source>
        <translation>%1 braucht %2 Oktette, hier sind es %3.</translation>
    </message>
    <message>
        <source>%1 can hold %2 octets, and this needs %3.</source>
        <translation>%1 fasst %2 Oktette, hier sind %3 nötig.</translation>
    </message>
    <message>
        <source>%1 must be a date and time.</source>
        <translation>%1 muss ein Datum mit Uhrzeit sein.</translation>
    </message>
    <message>
        <source>%1 takes another type of value.</source>
        <translation>%1 erwartet einen anderen Werttyp.</translation>
    </message>
    <message>
        <source>%1 is not a valid OID.</source>
        <translation>%1 ist keine gültige OID.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation>%1 ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Erfordert die Rolle %1.</translation>
    </message>
</context>
<context>
    <name>ValueStep</name>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verdrahtung</translation>
    </message>
    <message>
        <source>%1 has been changed since. Going ahead replaces that wire.</source>
        <translation>%1 wurde inzwischen geändert. Wenn Sie fortfahren, wird diese Leitung ersetzt.</translation>
    </message>
    <message>
        <source>%1 has been changed since, and is now %2. Going ahead makes it %3.</source>
        <translation>%1 wurde inzwischen geändert und ist jetzt %2. Wenn Sie fortfahren, wird daraus %3.</translation>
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
        <translation>Aus</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>%1°</source>
        <translation>%1°</translation>
    </message>
    <message>
        <source>Not set</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>A whole number of hundredths of a decibel is expected, such as -600.</source>
        <translation>Erwartet wird eine ganze Zahl in Hundertstel Dezibel, etwa -600.</translation>
    </message>
    <message>
        <source>A whole number of at most 32 bits is expected.</source>
        <translation>Erwartet wird eine ganze Zahl mit höchstens 32 Bit.</translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation>Erwartet wird Text in Anführungszeichen.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an OID.</source>
        <translation>„%1“ ist keine OID.</translation>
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
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Ports on the wall</source>
        <translation>Ports auf der Pegelwand</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>No location</source>
        <translation>Ohne Ort</translation>
    </message>
</context>
<context>
    <name>WatchCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation>Host[:Port], [IPv6]:Port oder flexilink://Host[/EUI-64]</translation>
    </message>
    <message>
        <source>Levels a second for each port (default: 1)</source>
        <translation>Pegelwerte pro Sekunde und Port (Vorgabe: 1)</translation>
    </message>
    <message>
        <source>Stop after this long (default: at Ctrl+C)</source>
        <translation>Nach dieser Zeit beenden (Vorgabe: bei Strg+C)</translation>
    </message>
    <message>
        <source>Raise an alarm for any output that stays below -50 dBFS this long</source>
        <translation>Alarm für jeden Ausgang auslösen, der so lange unter -50 dBFS bleibt</translation>
    </message>
    <message>
        <source>%1 has restarted.</source>
        <translation>%1 wurde neu gestartet.</translation>
    </message>
    <message>
        <source>%1 is back.</source>
        <translation>%1 antwortet wieder.</translation>
    </message>
    <message>
        <source>CLEARED</source>
        <translation>BEHOBEN</translation>
    </message>
    <message>
        <source>NOT KNOWN</source>
        <translation>UNBEKANNT</translation>
    </message>
    <message>
        <source>%1 has stopped answering.</source>
        <translation>%1 antwortet nicht mehr.</translation>
    </message>
    <message>
        <source>%1 has no metering: it does not send status pages.</source>
        <translation>%1 hat keine Pegelmessung: Es sendet keine Statusseiten.</translation>
    </message>
    <message>
        <source>No levels are coming from %1.</source>
        <translation>Von %1 kommen keine Pegel.</translation>
    </message>
    <message>
        <source>silent</source>
        <translation>still</translation>
    </message>
    <message>
        <source>%1 has gone</source>
        <translation>%1 ist entfallen</translation>
    </message>
</context>
<context>
    <name>WiringText</name>
    <message>
        <source>That block is no longer there.</source>
        <translation>Diesen Block gibt es nicht mehr.</translation>
    </message>
    <message>
        <source>That would make a loop.</source>
        <translation>Das ergäbe eine Schleife.</translation>
    </message>
    <message>
        <source>The channels differ: %1 from the output, %2 at the input.</source>
        <translation>Die Kanalzahl weicht ab: %1 am Ausgang, %2 am Eingang.</translation>
    </message>
</context>
<context>
    <name>signalbox::app::PlantAudio</name>
    <message>
        <source>Block %1 is not an input port of a reference unit.</source>
        <translation>Block %1 ist kein Eingangsport eines Referenzgeräts.</translation>
    </message>
</context>
<context>
    <name>signalbox::flexilink::Session</name>
    <message>
        <source>The unit could not store this, and will forget it when it restarts.</source>
        <translation>Das Gerät konnte dies nicht speichern und vergisst es beim Neustart.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::Bench</name>
    <message>
        <source>A test is already running.</source>
        <translation>Es läuft bereits ein Test.</translation>
    </message>
    <message>
        <source>Connecting the path</source>
        <translation>Strecke wird geschaltet</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Auswertung läuft</translation>
    </message>
    <message>
        <source>Putting everything back</source>
        <translation>Alles wird wiederhergestellt</translation>
    </message>
    <message>
        <source>Measuring noise</source>
        <translation>Rauschen wird gemessen</translation>
    </message>
    <message>
        <source>Identifying channels</source>
        <translation>Kanäle werden erkannt</translation>
    </message>
    <message>
        <source>Playing line-up tone</source>
        <translation>Pegelton läuft</translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation>Sweep läuft</translation>
    </message>
    <message>
        <source>Checking bits</source>
        <translation>Bits werden geprüft</translation>
    </message>
    <message>
        <source>Checking headroom</source>
        <translation>Headroom wird geprüft</translation>
    </message>
    <message>
        <source>The input has %1 channels, and the bench measures up to %2.</source>
        <translation>Der Eingang hat %1 Kanäle, der Messplatz misst höchstens %2.</translation>
    </message>
    <message>
        <source>The audio has stopped: the device or the unit delivers no samples.</source>
        <translation>Das Audio steht: Die Soundkarte oder das Gerät liefert keine Samples.</translation>
    </message>
    <message>
        <source>The test was cancelled.</source>
        <translation>Der Test wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::Patcher</name>
    <message>
        <source>The destination has just been given another source.</source>
        <translation>Das Ziel hat soeben eine andere Quelle erhalten.</translation>
    </message>
    <message>
        <source>Another change took its place.</source>
        <translation>Eine andere Änderung ist an ihre Stelle getreten.</translation>
    </message>
    <message>
        <source>Could not connect %1 to %2. %3</source>
        <translation>%1 ließ sich nicht mit %2 verbinden. %3</translation>
    </message>
    <message>
        <source>Somebody gave it another source during the test, which stays.</source>
        <translation>Jemand hat während des Tests eine andere Quelle geschaltet; sie bleibt.</translation>
    </message>
    <message>
        <source>%1 is not as it was. %2</source>
        <translation>%1 ist nicht mehr wie zuvor. %2</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::PortListener</name>
    <message>
        <source>The sound card failed, or was unplugged.</source>
        <translation>Die Soundkarte ist ausgefallen oder wurde abgezogen.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::PortLoop</name>
    <message>
        <source>This computer was too busy to keep up with the recording. Run the test again.</source>
        <translation>Dieser Computer war zu ausgelastet, um mit der Aufnahme Schritt zu halten. Wiederholen Sie den Test.</translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::SignalGenerator</name>
    <message>
        <source>Line-up tone, 1 kHz</source>
        <translation>Pegelton, 1 kHz</translation>
    </message>
    <message>
        <source>Line-up tone, 997 Hz</source>
        <translation>Pegelton, 997 Hz</translation>
    </message>
    <message>
        <source>Channel identification</source>
        <translation>Kanalkennung</translation>
    </message>
    <message>
        <source>Log sweep</source>
        <translation>Log. Sweep</translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation>Rosa Rauschen</translation>
    </message>
    <message>
        <source>Silence</source>
        <translation>Stille</translation>
    </message>
    <message>
        <source>Pseudo-random sequence</source>
        <translation>Pseudozufallsfolge</translation>
    </message>
</context>
<context>
    <name>signalbox::network::AlarmMonitor</name>
    <message>
        <source>The cable to %1</source>
        <translation>Das Kabel zu %1</translation>
    </message>
    <message>
        <source>It was up earlier</source>
        <translation>Er war zuvor aktiv</translation>
    </message>
    <message>
        <source>From %1</source>
        <translation>Von %1</translation>
    </message>
    <message>
        <source>From %1: %2</source>
        <translation>Von %1: %2</translation>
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
        <translation>Die Verbindung würde enden, bevor sie beginnt.</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Erfordert die Rolle %1.</translation>
    </message>
    <message>
        <source>The destination is not answering.</source>
        <translation>Das Ziel antwortet nicht.</translation>
    </message>
    <message>
        <source>%1 shows no network ports or calls.</source>
        <translation>%1 zeigt keine Netzports oder Verbindungen.</translation>
    </message>
    <message>
        <source>A take or a clear is already under way there.</source>
        <translation>Dort wird bereits geschaltet oder getrennt.</translation>
    </message>
    <message>
        <source>The call there is locked: it needs the %1 role.</source>
        <translation>Die Verbindung dort ist geschützt: Sie erfordert die Rolle %1.</translation>
    </message>
    <message>
        <source>%1 has no input %2 on block %3.</source>
        <translation>%1 hat an Block %3 keinen Eingang %2.</translation>
    </message>
    <message>
        <source>%1 has no output on block %2.</source>
        <translation>%1 hat an Block %2 keinen Ausgang.</translation>
    </message>
    <message>
        <source>No source is chosen.</source>
        <translation>Es ist keine Quelle gewählt.</translation>
    </message>
    <message>
        <source>There is no call to that input.</source>
        <translation>Zu diesem Eingang besteht keine Verbindung.</translation>
    </message>
    <message>
        <source>The channels differ: %1 from the source, %2 at the destination.</source>
        <translation>Die Kanalzahl weicht ab: %1 an der Quelle, %2 am Ziel.</translation>
    </message>
    <message>
        <source>The sample rates differ: %1 Hz from the source, %2 Hz at the destination.</source>
        <translation>Die Abtastrate weicht ab: %1 Hz an der Quelle, %2 Hz am Ziel.</translation>
    </message>
    <message>
        <source>An input of %1</source>
        <translation>Ein Eingang von %1</translation>
    </message>
    <message>
        <source>Only the audio outputs of %1 can be routed.</source>
        <translation>Nur die Audioausgänge von %1 lassen sich schalten.</translation>
    </message>
    <message>
        <source>That output has importance %1: it needs the %2 role.</source>
        <translation>Dieser Ausgang hat die Wichtigkeit %1: Er erfordert die Rolle %2.</translation>
    </message>
    <message>
        <source>%1 cannot book a call: take it without a start or an end.</source>
        <translation>%1 kann keine Verbindung planen: Schalten Sie ohne Beginn und Ende.</translation>
    </message>
    <message>
        <source>%1 keeps no service, importance, priority or memory with a call: take it without them.</source>
        <translation>%1 kennt für Verbindungen weder Programm, Wichtigkeit, Priorität noch Dauerhaftigkeit: Schalten Sie ohne diese Angaben.</translation>
    </message>
    <message>
        <source>A call within one unit has to go out to another and back. A wire needs no network.</source>
        <translation>Eine Verbindung innerhalb eines Geräts muss zu einem anderen und zurück laufen. Ein Draht braucht kein Netz.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Changes</name>
    <message>
        <source>The unit is not answering.</source>
        <translation>Das Gerät antwortet nicht.</translation>
    </message>
    <message>
        <source>The unit has restarted, and is being read again.</source>
        <translation>Das Gerät wurde neu gestartet und wird neu gelesen.</translation>
    </message>
    <message>
        <source>There is nothing to write.</source>
        <translation>Es gibt nichts zu schreiben.</translation>
    </message>
    <message>
        <source>%1 is not an object that Signalbox knows how to write.</source>
        <translation>%1 ist kein Objekt, das Signalbox schreiben kann.</translation>
    </message>
    <message>
        <source>The unit does not show which layout of Part 5-1 it has, so nothing is written there.</source>
        <translation>Das Gerät zeigt nicht, welches Layout von Teil 5-1 es hat; daher wird dort nichts geschrieben.</translation>
    </message>
    <message>
        <source>The unit has no such object.</source>
        <translation>Das Gerät hat kein solches Objekt.</translation>
    </message>
    <message>
        <source>The unit restarted before this was sent.</source>
        <translation>Das Gerät wurde neu gestartet, bevor dies gesendet war.</translation>
    </message>
    <message>
        <source>The unit holds %1 instead.</source>
        <translation>Im Gerät steht stattdessen %1.</translation>
    </message>
    <message>
        <source>The unit restarted before all of this was sent.</source>
        <translation>Das Gerät wurde neu gestartet, bevor alles gesendet war.</translation>
    </message>
    <message>
        <source>The unit took the change, but then did not say what it holds.</source>
        <translation>Das Gerät hat die Änderung angenommen, dann aber seinen Wert nicht gemeldet.</translation>
    </message>
    <message>
        <source>The unit restarted, so this was not sent again.</source>
        <translation>Das Gerät wurde neu gestartet; daher wurde dies nicht erneut gesendet.</translation>
    </message>
    <message>
        <source>The unit did not answer, and may or may not have acted.</source>
        <translation>Das Gerät hat nicht geantwortet; ob es den Befehl ausgeführt hat, ist offen.</translation>
    </message>
    <message>
        <source>The unit ignores this write. Check the credential for this role.</source>
        <translation>Das Gerät ignoriert diesen Schreibzugriff. Prüfen Sie die Zugangsdaten dieser Rolle.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::ConformanceCheck</name>
    <message>
        <source>The unit restarted while it was being checked.</source>
        <translation>Das Gerät wurde während der Prüfung neu gestartet.</translation>
    </message>
    <message>
        <source>This host answers SNMP, but shows no IEC 62379 objects.</source>
        <translation>Dieser Host antwortet auf SNMP, zeigt aber keine Objekte nach IEC 62379.</translation>
    </message>
    <message>
        <source>Status pages were not asked for.</source>
        <translation>Statusseiten wurden nicht angefordert.</translation>
    </message>
    <message>
        <source>No status pages came, so none were checked.</source>
        <translation>Es kamen keine Statusseiten; daher wurden keine geprüft.</translation>
    </message>
    <message>
        <source>The unit shows no layout of Part 5-1, so network ports and calls were not checked.</source>
        <translation>Das Gerät zeigt kein Layout von Teil 5-1; daher wurden Netzports und Verbindungen nicht geprüft.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Crawler</name>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>it refuses this credential</source>
        <translation>es lehnt diese Zugangsdaten ab</translation>
    </message>
    <message>
        <source>unknown host name</source>
        <translation>unbekannter Hostname</translation>
    </message>
    <message>
        <source>outside the scope</source>
        <translation>außerhalb des Suchbereichs</translation>
    </message>
    <message>
        <source>known only by its EUI-64</source>
        <translation>nur über seine EUI-64 bekannt</translation>
    </message>
    <message>
        <source>not the address of a unit</source>
        <translation>keine Geräteadresse</translation>
    </message>
    <message>
        <source>the crawl was cancelled</source>
        <translation>die Netzsuche wurde abgebrochen</translation>
    </message>
    <message>
        <source>Only part of the unit could be read. %1</source>
        <translation>Das Gerät ließ sich nur teilweise lesen. %1</translation>
    </message>
    <message>
        <source>Some of its partners were not followed: a crawl tries at most %1 addresses.</source>
        <translation>Einige seiner Gegenstellen wurden nicht verfolgt: Eine Netzsuche versucht höchstens %1 Adressen.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Drain</name>
    <message>
        <source>%1 has no network ports.</source>
        <translation>%1 hat keine Netzports.</translation>
    </message>
    <message>
        <source>%1 cannot bar a port, and does not say which calls pass through one.</source>
        <translation>%1 kann keinen Port sperren und meldet nicht, welche Verbindungen über einen Port laufen.</translation>
    </message>
    <message>
        <source>Block %1 of %2 is not a network port.</source>
        <translation>Block %1 von %2 ist kein Netzport.</translation>
    </message>
    <message>
        <source>The port could not be barred. %1</source>
        <translation>Der Port ließ sich nicht sperren. %1</translation>
    </message>
    <message>
        <source>It no longer feeds its input, so it is left alone.</source>
        <translation>Sie speist ihren Eingang nicht mehr und bleibt daher unberührt.</translation>
    </message>
    <message>
        <source>Not safe to unplug: the unit&apos;s calls could not be read.</source>
        <translation>Nicht abstecken: Die Verbindungen des Geräts ließen sich nicht lesen.</translation>
    </message>
    <message>
        <source>Safe to unplug: no call is left.</source>
        <translation>Abstecken ist sicher: Es besteht keine Verbindung mehr.</translation>
    </message>
    <message>
        <source>Not safe to unplug. Calls that cannot move: %1.</source>
        <translation>Nicht abstecken. Nicht umlegbare Verbindungen: %1.</translation>
    </message>
    <message>
        <source>Not safe to unplug: calls remain whose destinations are not among the known units.</source>
        <translation>Nicht abstecken: Es bestehen noch Verbindungen, deren Ziele nicht zu den bekannten Geräten gehören.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::HardwareOperation</name>
    <message>
        <source>The unit did not answer.</source>
        <translation>Das Gerät hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>The unit refuses to make a call: it needs an operator&apos;s password, or higher.</source>
        <translation>Das Gerät verweigert die Verbindung: Es verlangt das Passwort eines Operators oder einer höheren Rolle.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The call failed, and the unit gives no cause.</source>
        <translation>Die Verbindung ist fehlgeschlagen, und das Gerät nennt keine Ursache.</translation>
    </message>
    <message>
        <source>The unit stopped answering, and may or may not have made the call.</source>
        <translation>Das Gerät antwortet nicht mehr; ob es die Verbindung aufgebaut hat, ist offen.</translation>
    </message>
    <message>
        <source>The call did not connect in time.</source>
        <translation>Die Verbindung kam nicht rechtzeitig zustande.</translation>
    </message>
    <message>
        <source>The unit did not answer, and may or may not have cleared the call.</source>
        <translation>Das Gerät hat nicht geantwortet; ob es die Verbindung getrennt hat, ist offen.</translation>
    </message>
    <message>
        <source>The call did not clear in time.</source>
        <translation>Die Verbindung wurde nicht rechtzeitig getrennt.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::StandardOperation</name>
    <message>
        <source>The unit does not take calls, or has no room for another.</source>
        <translation>Das Gerät nimmt keine Verbindungen an oder hat keinen Platz für eine weitere.</translation>
    </message>
    <message>
        <source>The unit did not answer the request for a call. Check the credential for this role.</source>
        <translation>Das Gerät hat die Verbindungsanforderung nicht beantwortet. Prüfen Sie die Zugangsdaten dieser Rolle.</translation>
    </message>
    <message>
        <source>The unit restarted before the call was made.</source>
        <translation>Das Gerät wurde neu gestartet, bevor die Verbindung stand.</translation>
    </message>
    <message>
        <source>The unit dropped the call before it connected.</source>
        <translation>Das Gerät hat die Verbindung verworfen, bevor sie stand.</translation>
    </message>
    <message>
        <source>The unit did not start the call.</source>
        <translation>Das Gerät hat den Verbindungsaufbau nicht begonnen.</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>The call did not connect in time.</source>
        <translation>Die Verbindung kam nicht rechtzeitig zustande.</translation>
    </message>
    <message>
        <source>The call did not clear in time.</source>
        <translation>Die Verbindung wurde nicht rechtzeitig getrennt.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Terminal</name>
    <message>
        <source>%1 has the same identifier, so calls may reach the wrong one.</source>
        <translation>%1 hat dieselbe Kennung; Verbindungen können daher das falsche Gerät erreichen.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::Unit</name>
    <message>
        <source>After %1 the unit fails, goes round in circles or lists too much, so some values may be missing.</source>
        <translation>Nach %1 scheitert das Gerät, dreht sich im Kreis oder listet zu viel auf; daher können Werte fehlen.</translation>
    </message>
    <message>
        <source>This host answers SNMP, but shows no IEC 62379 objects.</source>
        <translation>Dieser Host antwortet auf SNMP, zeigt aber keine Objekte nach IEC 62379.</translation>
    </message>
</context>
<context>
    <name>signalbox::network::UnitAlarms</name>
    <message>
        <source>Its up-time began again</source>
        <translation>Seine Betriebszeit hat neu begonnen</translation>
    </message>
    <message>
        <source>No answer from %1</source>
        <translation>Keine Antwort von %1</translation>
    </message>
    <message>
        <source>None of the enabled formats can be made from its input</source>
        <translation>Aus dem Eingangssignal lässt sich keines der freigegebenen Formate erzeugen</translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation>Über %1</translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>Channel %1; latched until a supervisor resets it</source>
        <translation>Kanal %1; bleibt stehen, bis ein Supervisor zurücksetzt</translation>
    </message>
    <message>
        <source>Channels %1; latched until a supervisor resets it</source>
        <translation>Kanäle %1; bleibt stehen, bis ein Supervisor zurücksetzt</translation>
    </message>
    <message>
        <source>%L1 inserted and %L2 dropped lately</source>
        <translation>Zuletzt %L1 eingefügt und %L2 verworfen</translation>
    </message>
    <message>
        <source>Peaked at %1</source>
        <translation>Spitze bei %1</translation>
    </message>
    <message>
        <source>Below %1, by this terminal&apos;s own watch</source>
        <translation>Unter %1, laut Stillewächter dieses Terminals</translation>
    </message>
</context>
<context>
    <name>signalbox::site::Journal</name>
    <message>
        <source>%1 New entries last only until this network is closed.</source>
        <translation>%1 Neue Einträge bleiben nur erhalten, bis dieses Netz geschlossen wird.</translation>
    </message>
    <message>
        <source>%1 New entries are held until they can be written.</source>
        <translation>%1 Neue Einträge werden vorgehalten, bis sie sich schreiben lassen.</translation>
    </message>
</context>
<context>
    <name>signalbox::site::JournalRecorder</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>%1, channel %2 to %3</source>
        <translation>%1, Kanal %2 auf %3</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Raised</source>
        <translation>Ausgelöst</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Verschärft</translation>
    </message>
    <message>
        <source>Still there</source>
        <translation>Steht weiter an</translation>
    </message>
    <message>
        <source>No longer known</source>
        <translation>Nicht mehr bekannt</translation>
    </message>
    <message>
        <source>Cleared after %1</source>
        <translation>Behoben nach %1</translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation>Quittiert</translation>
    </message>
    <message>
        <source>Shelved for %1</source>
        <translation>Zurückgestellt für %1</translation>
    </message>
    <message>
        <source>Off the shelf</source>
        <translation>Wieder aufgenommen</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Abgelehnt</translation>
    </message>
    <message>
        <source>Confirmed (undo or redo)</source>
        <translation>Bestätigt (Rückgängig oder Wiederholen)</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>A unit that is not known</source>
        <translation>Ein unbekanntes Gerät</translation>
    </message>
    <message>
        <source>Booked</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Call</source>
        <translation>Verbindung</translation>
    </message>
</context>
<context>
    <name>signalbox::site::Recall</name>
    <message>
        <source>%1 could not be read, and is left alone.</source>
        <translation>%1 ließ sich nicht lesen und bleibt unberührt.</translation>
    </message>
    <message>
        <source>The unit could not be read.</source>
        <translation>Das Gerät ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>The unit restarted.</source>
        <translation>Das Gerät wurde neu gestartet.</translation>
    </message>
    <message>
        <source>Its source is not the preset&apos;s.</source>
        <translation>Die Quelle ist nicht die des Presets.</translation>
    </message>
    <message>
        <source>The switch has nothing to change over to.</source>
        <translation>Der Umschalter hat nichts, worauf er umschalten könnte.</translation>
    </message>
    <message>
        <source>That would make a loop.</source>
        <translation>Das ergäbe eine Schleife.</translation>
    </message>
    <message>
        <source>A later change took its place.</source>
        <translation>Eine spätere Änderung ist an ihre Stelle getreten.</translation>
    </message>
    <message>
        <source>The unit holds %1 instead.</source>
        <translation>Im Gerät steht stattdessen %1.</translation>
    </message>
</context>
<context>
    <name>signalbox::site::Site</name>
    <message>
        <source>Your changes would not survive a crash. %1</source>
        <translation>Ihre Änderungen würden einen Absturz nicht überstehen. %1</translation>
    </message>
    <message>
        <source>There is no keychain to keep secrets in, so they will be asked for each time. (%1)</source>
        <translation>Es gibt keinen Schlüsselbund für Passwörter; sie werden daher jedes Mal abgefragt. (%1)</translation>
    </message>
</context>
<context>
    <name>signalbox::snmp::Session</name>
    <message>
        <source>The credential for this unit has not been entered.</source>
        <translation>Die Zugangsdaten für dieses Gerät wurden nicht eingegeben.</translation>
    </message>
    <message>
        <source>The unit has restarted, so this was not written.</source>
        <translation>Das Gerät wurde neu gestartet; daher wurde dies nicht geschrieben.</translation>
    </message>
    <message>
        <source>The request is too big for the unit.</source>
        <translation>Die Anfrage ist zu groß für das Gerät.</translation>
    </message>
    <message>
        <source>The unit has no such object, or does not let this credential use it.</source>
        <translation>Das Gerät hat kein solches Objekt oder gibt es für diese Zugangsdaten nicht frei.</translation>
    </message>
    <message>
        <source>The unit does not take that value.</source>
        <translation>Das Gerät nimmt diesen Wert nicht an.</translation>
    </message>
    <message>
        <source>The unit does not allow this to be changed.</source>
        <translation>Das Gerät lässt diese Änderung nicht zu.</translation>
    </message>
    <message>
        <source>The unit needs a higher privilege for this.</source>
        <translation>Das Gerät verlangt dafür eine höhere Berechtigung.</translation>
    </message>
    <message>
        <source>The unit expects another type of value.</source>
        <translation>Das Gerät erwartet einen anderen Werttyp.</translation>
    </message>
    <message>
        <source>The value is too long or too short for the unit.</source>
        <translation>Der Wert ist für das Gerät zu lang oder zu kurz.</translation>
    </message>
    <message>
        <source>The unit has no such object.</source>
        <translation>Das Gerät hat kein solches Objekt.</translation>
    </message>
    <message>
        <source>The unit cannot take that value in its present state.</source>
        <translation>Das Gerät kann diesen Wert im jetzigen Zustand nicht annehmen.</translation>
    </message>
    <message>
        <source>The unit has run out of room for this.</source>
        <translation>Das Gerät hat dafür keinen Platz mehr.</translation>
    </message>
    <message>
        <source>The unit failed part of the way through, and could not go back.</source>
        <translation>Das Gerät ist mittendrin gescheitert und konnte die Änderung nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>The unit reported a failure without a cause.</source>
        <translation>Das Gerät hat einen Fehler ohne Ursache gemeldet.</translation>
    </message>
    <message>
        <source>The unit did not answer.</source>
        <translation>Das Gerät hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>Too many requests are waiting for this unit.</source>
        <translation>Zu viele Anfragen warten auf dieses Gerät.</translation>
    </message>
    <message>
        <source>The request cannot be sent from here.</source>
        <translation>Die Anfrage lässt sich von hier nicht senden.</translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation>Die Anfrage wurde abgebrochen.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmBlocksPage</name>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Alarm blocks</source>
        <translation>Alarmblöcke</translation>
    </message>
    <message>
        <source>Units time these alarms themselves, whether or not a terminal is open.</source>
        <translation>Diese Alarme überwachen die Geräte selbst, auch wenn kein Terminal geöffnet ist.</translation>
    </message>
    <message>
        <source>No alarm blocks to show. For a port without one, choose Silence watch above.</source>
        <translation>Keine Alarmblöcke anzuzeigen. Wählen Sie für Ports ohne Alarmblock oben „Stillewächter“.</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Apply to selected</source>
        <translation>Auf Auswahl anwenden</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Fill in at least one field. Those left as they are change nothing.</source>
        <translation>Füllen Sie mindestens ein Feld aus. Unveränderte Felder bewirken nichts.</translation>
    </message>
    <message>
        <source>This block has no &quot;%1&quot;.</source>
        <translation>Diesem Block fehlt „%1“.</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Wird gesendet</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmPage</name>
    <message>
        <source>Severity</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation>Alarm</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Zuerst</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Zuletzt</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Quittieren</translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation>Alle quittieren</translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Verfolgen</translation>
    </message>
    <message>
        <source>No alarms. Each one that comes stays here until it has cleared and has been acknowledged.
To watch a port that has no alarm block, choose Silence watch above.</source>
        <translation>Keine Alarme. Jeder Alarm bleibt hier, bis er behoben und quittiert ist.
Um einen Port ohne Alarmblock zu überwachen, wählen Sie oben „Stillewächter“.</translation>
    </message>
    <message>
        <source>For %1</source>
        <translation>Für %1</translation>
    </message>
    <message>
        <source>Say that you have seen the selected alarms (A)</source>
        <translation>Bestätigen, dass Sie die ausgewählten Alarme gesehen haben (A)</translation>
    </message>
    <message>
        <source>Keep the selected alarms quiet for a time</source>
        <translation>Die ausgewählten Alarme eine Zeit lang ruhen lassen</translation>
    </message>
    <message>
        <source>Follow the signal upstream, to where it stops (T)</source>
        <translation>Das Signal zurückverfolgen, bis dorthin, wo es abreißt (T)</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Desktop notification</source>
        <translation>Desktop-Meldung</translation>
    </message>
    <message>
        <source>This computer has no sound output, so alarms will use the system&apos;s beep.</source>
        <translation>Dieser Computer hat keinen Audioausgang; Alarme nutzen daher den Systemton.</translation>
    </message>
    <message>
        <source>Alarms will show like this</source>
        <translation>So werden Alarme angezeigt</translation>
    </message>
    <message>
        <source>This desktop shows no notifications, so alarms will only flag the window.</source>
        <translation>Dieser Desktop zeigt keine Meldungen; Alarme heben daher nur das Fenster hervor.</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Behoben</translation>
    </message>
    <message>
        <source>%1, shelved for %2</source>
        <translation>%1, zurückgestellt für %2</translation>
    </message>
    <message>
        <source>Active %1</source>
        <translation>Aktiv seit %1</translation>
    </message>
    <message>
        <source>%1, acknowledged</source>
        <translation>%1, quittiert</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmSummary</name>
    <message>
        <source>Show the alarms</source>
        <translation>Alarme anzeigen</translation>
    </message>
    <message>
        <source>Go there</source>
        <translation>Dorthin</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message numerus="yes">
        <source>%Ln alarms</source>
        <translation>
            <numerusform>%Ln Alarm</numerusform>
            <numerusform>%Ln Alarme</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new</source>
        <translation>
            <numerusform>%Ln neu</numerusform>
            <numerusform>%Ln neu</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln shelved</source>
        <translation>
            <numerusform>%Ln zurückgestellt</numerusform>
            <numerusform>%Ln zurückgestellt</numerusform>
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
        <translation>Alarmblöcke</translation>
    </message>
    <message>
        <source>Silence watch</source>
        <translation>Stillewächter</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Alarm pages</source>
        <translation>Alarmseiten</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Announcement</name>
    <message>
        <source>%1 (last known)</source>
        <translation>%1 (zuletzt bekannt)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Annunciator</name>
    <message>
        <source>Click to see the alarms in Signalbox.</source>
        <translation>Klicken Sie, um die Alarme in Signalbox zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%1 (and %Ln more)</source>
        <translation>
            <numerusform>%1 (und %Ln weiterer)</numerusform>
            <numerusform>%1 (und %Ln weitere)</numerusform>
        </translation>
    </message>
    <message>
        <source>Alarm: %1</source>
        <translation>Alarm: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Binding</name>
    <message>
        <source>The unit is not answering.</source>
        <translation>Das Gerät antwortet nicht.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BlockPalette</name>
    <message>
        <source>Channels of a new block</source>
        <translation>Kanäle eines neuen Blocks</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>Add block: %1</source>
        <translation>Block hinzufügen: %1</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove the selected block (Shift+Delete)</source>
        <translation>Ausgewählten Block entfernen (Umschalt+Entf)</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n Kanal</numerusform>
            <numerusform>%n Kanäle</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BoundEntry</name>
    <message>
        <source>Not set</source>
        <translation>Nicht gesetzt</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not sent. Press Enter to send what you type.</source>
        <translation>„%1“ wurde nicht gesendet. Senden Sie Eingaben mit der Eingabetaste.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BoundToggle</name>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallList</name>
    <message>
        <source>Calls</source>
        <translation>Verbindungen</translation>
    </message>
    <message>
        <source>Show on map</source>
        <translation>Im Netzplan zeigen</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Clear call</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Filter calls</source>
        <translation>Liste filtern</translation>
    </message>
    <message>
        <source>Calls: %1</source>
        <translation>Verbindungen: %1</translation>
    </message>
    <message>
        <source>Calls: %1, with %2 hidden</source>
        <translation>Verbindungen: %1, %2 verborgen</translation>
    </message>
    <message>
        <source>No call matches the filter.</source>
        <translation>Keine Verbindung passt zum Filter.</translation>
    </message>
    <message>
        <source>There are no calls. Take a source to a destination to make one.</source>
        <translation>Es gibt keine Verbindungen. Schalten Sie eine Quelle auf ein Ziel, um eine aufzubauen.</translation>
    </message>
    <message>
        <source>Select a call first.</source>
        <translation>Wählen Sie zuerst eine Verbindung.</translation>
    </message>
    <message>
        <source>Edit call</source>
        <translation>Verbindung ändern</translation>
    </message>
    <message>
        <source>Enter sends each value.</source>
        <translation>Die Eingabetaste sendet den jeweiligen Wert.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallOptionsForm</name>
    <message>
        <source>As before</source>
        <translation>Wie bisher</translation>
    </message>
    <message>
        <source>1 to 255. From %1 up, people are asked before they disturb the call.</source>
        <translation>1 bis 255. Ab %1 wird nachgefragt, bevor jemand die Verbindung unterbricht.</translation>
    </message>
    <message>
        <source>1 to 255. After a failure, calls of higher priority reconnect sooner.</source>
        <translation>1 bis 255. Nach einer Störung werden Verbindungen höherer Priorität früher wieder aufgebaut.</translation>
    </message>
    <message>
        <source>Start at</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>End at</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>The destination makes the call again after a link failure or a restart.</source>
        <translation>Das Ziel baut die Verbindung nach einem Linkausfall oder Neustart wieder auf.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Wichtigkeit</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>Priorität</translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation>Dauerhaft</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallTable</name>
    <message>
        <source>from %1</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>important (%1)</source>
        <translation>wichtig (%1)</translation>
    </message>
    <message>
        <source>importance %1</source>
        <translation>Wichtigkeit %1</translation>
    </message>
    <message>
        <source>remembered</source>
        <translation>dauerhaft</translation>
    </message>
    <message>
        <source>priority %1</source>
        <translation>Priorität %1</translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation>%1, geschützt</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CanvasView</name>
    <message>
        <source>The name of the picture must end in .svg or .png.</source>
        <translation>Der Name des Bildes muss auf .svg oder .png enden.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CardCanvas</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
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
        <translation>%1 bis %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ClipPlayerPanel</name>
    <message>
        <source>Sequences</source>
        <translation>Sequenzen</translation>
    </message>
    <message>
        <source>Playback</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop at end</source>
        <translation>Stopp am Ende</translation>
    </message>
    <message>
        <source>Previous track</source>
        <translation>Voriger Titel</translation>
    </message>
    <message>
        <source>Next track</source>
        <translation>Nächster Titel</translation>
    </message>
    <message>
        <source>On start</source>
        <translation>Bei Start</translation>
    </message>
    <message>
        <source>On stop</source>
        <translation>Bei Stopp</translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation>Blendzeit</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Haupt</translation>
    </message>
    <message>
        <source>Clip</source>
        <translation>Clip</translation>
    </message>
    <message>
        <source>Faders</source>
        <translation>Fader</translation>
    </message>
    <message>
        <source>Name of sequence %1</source>
        <translation>Name von Sequenz %1</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Select sequence %1</source>
        <translation>Sequenz %1 wählen</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>track %1</source>
        <translation>Titel %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Waiting for the unit</source>
        <translation>Warten auf das Gerät</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Zustand unbekannt</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Playing</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>Playing to the end of the track</source>
        <translation>Läuft bis zum Titelende</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ConformanceDialog</name>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Conformance of %1</source>
        <translation>Konformität von %1</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Subject</source>
        <translation>Betrifft</translation>
    </message>
    <message>
        <source>Clause</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>Check again</source>
        <translation>Erneut prüfen</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Reading the unit and listening to its pages. Nothing is changed.</source>
        <translation>Das Gerät wird gelesen, seine Seiten werden empfangen. Nichts wird geändert.</translation>
    </message>
    <message>
        <source>Nothing was found that departs from the standards.</source>
        <translation>Es wurde keine Abweichung von den Normen gefunden.</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON-Dateien (*.json)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ConverterPanel</name>
    <message>
        <source>Input format</source>
        <translation>Eingangsformat</translation>
    </message>
    <message>
        <source>May convert to</source>
        <translation>Darf wandeln in</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Ausg.</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Keine Quelle</translation>
    </message>
    <message>
        <source>It cannot make any of the formats that are switched on, so its output is invalid. Switch on a format that it can make.</source>
        <translation>Der Wandler kann keines der eingeschalteten Formate erzeugen; sein Ausgangssignal ist daher ungültig. Schalten Sie ein Format ein, das er erzeugen kann.</translation>
    </message>
    <message>
        <source>Not converting: audio leaves in the format in which it arrives.</source>
        <translation>Keine Wandlung: Das Audio geht im selben Format hinaus, in dem es ankommt.</translation>
    </message>
    <message>
        <source>No conversion error.</source>
        <translation>Kein Wandlungsfehler.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CredentialEditor</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Community (SNMP v1, v2c)</source>
        <translation>Community (SNMP v1, v2c)</translation>
    </message>
    <message>
        <source>User (SNMPv3)</source>
        <translation>Benutzer (SNMPv3)</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Community</translation>
    </message>
    <message>
        <source>User name</source>
        <translation>Benutzername</translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation>Authentifizierung</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Authentication password</source>
        <translation>Auth.-Passwort</translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation>Verschlüsselung</translation>
    </message>
    <message>
        <source>Privacy password</source>
        <translation>Verschl.-Passwort</translation>
    </message>
    <message>
        <source>Flexilink password</source>
        <translation>Flexilink-Passwort</translation>
    </message>
    <message>
        <source>Only for Flexilink hardware</source>
        <translation>Nur für Flexilink-Hardware</translation>
    </message>
    <message>
        <source>The same as the site</source>
        <translation>Wie der Standort</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CredentialsDialog</name>
    <message>
        <source>Addresses</source>
        <translation>Adressen</translation>
    </message>
    <message>
        <source>host or host:port of any one unit</source>
        <translation>Host oder Host:Port eines beliebigen Geräts</translation>
    </message>
    <message>
        <source>Credentials for</source>
        <translation>Zugangsdaten für</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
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
        <translation>Ganzer Standort</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>As the site</source>
        <translation>Wie Standort</translation>
    </message>
    <message>
        <source>Secret not entered</source>
        <translation>Passwort fehlt</translation>
    </message>
    <message>
        <source>User %1</source>
        <translation>Benutzer %1</translation>
    </message>
    <message>
        <source>Community</source>
        <translation>Community</translation>
    </message>
    <message>
        <source>%1: has its own</source>
        <translation>%1: hat eigene</translation>
    </message>
    <message>
        <source>Enter the community, or the passwords, of the %1 role.</source>
        <translation>Geben Sie die Community oder die Passwörter der Rolle %1 ein.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointGrid</name>
    <message>
        <source>Crosspoint paths</source>
        <translation>Koppelpunkte</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointModel</name>
    <message>
        <source>Input %1 to output %2: %3, %4</source>
        <translation>Eingang %1 auf Ausgang %2: %3, %4</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>The staged values differ from those on air.</source>
        <translation>Die vorbereiteten Werte weichen von denen auf Sendung ab.</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>R</source>
        <translation>R</translation>
    </message>
    <message>
        <source>In %1</source>
        <translation>Eing. %1</translation>
    </message>
    <message>
        <source>Out %1</source>
        <translation>Ausg. %1</translation>
    </message>
    <message>
        <source>Not confirmed yet.</source>
        <translation>Noch nicht bestätigt.</translation>
    </message>
    <message>
        <source>Staged, not on air.</source>
        <translation>Vorbereitet, nicht auf Sendung.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointPanel</name>
    <message>
        <source>Levels</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>On air</source>
        <translation>Auf Sendung</translation>
    </message>
    <message>
        <source>Staged</source>
        <translation>Vorbereitet</translation>
    </message>
    <message>
        <source>Values shown</source>
        <translation>Angezeigte Werte</translation>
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
        <translation>Zu ändernde Größe</translation>
    </message>
    <message>
        <source>Select cells, type a value and press Enter.</source>
        <translation>Zellen wählen, Wert eingeben, Eingabetaste drücken.</translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation>Stereo</translation>
    </message>
    <message>
        <source>Swap</source>
        <translation>Tauschen</translation>
    </message>
    <message>
        <source>Mono</source>
        <translation>Mono</translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation>Kopieren von</translation>
    </message>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Put on air</source>
        <translation>Auf Sendung geben</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Staged changes</source>
        <translation>Vorbereitete Änderungen</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Ausg.</translation>
    </message>
    <message>
        <source>One to one</source>
        <translation>Eins zu eins</translation>
    </message>
    <message>
        <source>Paths that differ from what is on air: %1</source>
        <translation>Koppelpunkte, die vom Sendestand abweichen: %1</translation>
    </message>
    <message>
        <source>None. Edit under Staged to change several paths at once.</source>
        <translation>Keine. Unter „Vorbereitet“ ändern Sie mehrere Koppelpunkte auf einmal.</translation>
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
        <translation>Blockschaltbild</translation>
    </message>
    <message>
        <source>Delete disconnects a wire. Click one first, or press Space to step through this block&apos;s.</source>
        <translation>Entf trennt eine Leitung. Klicken Sie zuerst eine an oder gehen Sie die Leitungen dieses Blocks mit der Leertaste durch.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramEditor</name>
    <message>
        <source>No unit is selected.</source>
        <translation>Es ist kein Gerät ausgewählt.</translation>
    </message>
    <message>
        <source>Calls make and remove this wire. Use the Routing view.</source>
        <translation>Diese Leitung entsteht und entfällt mit Verbindungen. Verwenden Sie die Ansicht „Routing“.</translation>
    </message>
    <message>
        <source>A call feeds this input. Clear it in the Routing view first.</source>
        <translation>Eine Verbindung speist diesen Eingang. Trennen Sie sie zuerst in der Ansicht „Routing“.</translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation>Name von %1</translation>
    </message>
    <message>
        <source>Only reference units can gain or lose blocks.</source>
        <translation>Nur bei Referenzgeräten lassen sich Blöcke hinzufügen oder entfernen.</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>%1 entfernen?</translation>
    </message>
    <message>
        <source>Its settings and wires go with it, and this cannot be undone.</source>
        <translation>Seine Einstellungen und Leitungen gehen mit verloren. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>not connected</source>
        <translation>nicht verbunden</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Remove block…</source>
        <translation>Block entfernen…</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramView</name>
    <message>
        <source>Trace</source>
        <translation>Verfolgen</translation>
    </message>
    <message>
        <source>Follow the selected block&apos;s signal upstream (Ctrl+T)</source>
        <translation>Signal des ausgewählten Blocks zurückverfolgen (Strg+T)</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Lay the blocks out afresh</source>
        <translation>Blöcke neu anordnen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show everything (Ctrl+0)</source>
        <translation>Alles anzeigen (Strg+0)</translation>
    </message>
    <message>
        <source>Move in %1</source>
        <translation>Verschieben in %1</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Blockschaltbild</translation>
    </message>
    <message>
        <source>Choose a unit in the list, or double-click one on the map.</source>
        <translation>Wählen Sie ein Gerät in der Liste oder doppelklicken Sie im Netzplan auf eines.</translation>
    </message>
    <message>
        <source>Offline. This is what it last reported.</source>
        <translation>Offline. Dies ist der zuletzt gemeldete Stand.</translation>
    </message>
    <message>
        <source>Unit lost. This is what it last reported.</source>
        <translation>Gerät verloren. Dies ist der zuletzt gemeldete Stand.</translation>
    </message>
    <message>
        <source>This unit has no blocks. Add one from the palette below.</source>
        <translation>Dieses Gerät hat keine Blöcke. Fügen Sie unten aus der Palette einen hinzu.</translation>
    </message>
    <message>
        <source>This unit reports no blocks. Its objects are listed on the right.</source>
        <translation>Dieses Gerät meldet keine Blöcke. Seine Objekte stehen rechts.</translation>
    </message>
    <message>
        <source>Arrangement of %1</source>
        <translation>Anordnung von %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DifferenceTable</name>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Preset</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DrainBox</name>
    <message>
        <source>Drain unit…</source>
        <translation>Gerät räumen…</translation>
    </message>
    <message>
        <source>Drain port…</source>
        <translation>Port räumen…</translation>
    </message>
    <message>
        <source>Return to service</source>
        <translation>Wieder freigeben</translation>
    </message>
    <message>
        <source>Draining bars new calls and moves each present one to another route, without a break.</source>
        <translation>Das Räumen sperrt neue Verbindungen und legt die bestehenden unterbrechungsfrei auf andere Routen um.</translation>
    </message>
    <message>
        <source>Drain every network port of %1?</source>
        <translation>Alle Netzports von %1 räumen?</translation>
    </message>
    <message>
        <source>Drain %1 on %2?</source>
        <translation>%1 an %2 räumen?</translation>
    </message>
    <message>
        <source>Calls to move: %1. A call that has no other route stays where it is. No new call can come this way until you return it to service.</source>
        <translation>Umzulegende Verbindungen: %1. Eine Verbindung ohne andere Route bleibt, wo sie ist. Bis Sie den Weg wieder freigeben, kann keine neue Verbindung ihn nutzen.</translation>
    </message>
    <message>
        <source>Drain</source>
        <translation>Räumen</translation>
    </message>
    <message>
        <source>Cannot move %1. %2</source>
        <translation>%1 lässt sich nicht umlegen. %2</translation>
    </message>
    <message>
        <source>Moved %1</source>
        <translation>%1 umgelegt</translation>
    </message>
    <message>
        <source>Moving %1</source>
        <translation>%1 wird umgelegt</translation>
    </message>
    <message>
        <source>Draining. Do not unplug yet.</source>
        <translation>Wird geräumt. Noch nicht abstecken.</translation>
    </message>
    <message>
        <source>No longer barred: calls may have come back since the drain.</source>
        <translation>Nicht mehr gesperrt: Seit dem Räumen können wieder Verbindungen hinzugekommen sein.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::EndpointPicker</name>
    <message>
        <source>Unit lost</source>
        <translation>Gerät verloren</translation>
    </message>
    <message>
        <source>On now</source>
        <translation>Liegt an</translation>
    </message>
    <message>
        <source>Formats differ</source>
        <translation>Anderes Format</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Destination</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Fed by</source>
        <translation>Gespeist von</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>Quellen</translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation>Ziele</translation>
    </message>
    <message>
        <source>Nothing to list. Clear the filter, or connect to units that take calls.</source>
        <translation>Nichts aufzulisten. Leeren Sie den Filter oder verbinden Sie sich mit Geräten, die Verbindungen annehmen.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Fader</name>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Level in dB</source>
        <translation>Pegel in dB</translation>
    </message>
    <message>
        <source>%1, pending</source>
        <translation>%1, noch unbestätigt</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Field</name>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation>%1 d %2 h</translation>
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
        <translation>Suchergebnisse</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Try fewer words</source>
        <translation>Versuchen Sie weniger Wörter</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ForeignPanel</name>
    <message>
        <source>The standard does not define this type of block. It can be wired like any other, and the Objects tab shows what the unit reports.</source>
        <translation>Die Norm definiert diesen Blocktyp nicht. Er lässt sich wie jeder andere verdrahten, und „Objekte“ zeigt, was das Gerät meldet.</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Formats allowed</source>
        <translation>Erlaubte Formate</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Keine Quelle</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::History</name>
    <message>
        <source>Undo anyway?</source>
        <translation>Trotzdem rückgängig machen?</translation>
    </message>
    <message>
        <source>Redo anyway?</source>
        <translation>Trotzdem wiederholen?</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Another change was made meanwhile.</source>
        <translation>Inzwischen gab es eine andere Änderung.</translation>
    </message>
    <message>
        <source>Not undone: %1. %2</source>
        <translation>Nicht rückgängig gemacht: %1. %2</translation>
    </message>
    <message>
        <source>Not redone: %1. %2</source>
        <translation>Nicht wiederholt: %1. %2</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederholt: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::HistoryPane</name>
    <message>
        <source>Span of the history</source>
        <translation>Zeitraum des Verlaufs</translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation>Letzte Minute</translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation>Letzte 10 Minuten</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Level history</source>
        <translation>Pegelverlauf</translation>
    </message>
    <message>
        <source>Peak level of %1</source>
        <translation>Spitzenpegel von %1</translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation>dBFS</translation>
    </message>
    <message>
        <source>Highest peak in this span: %1</source>
        <translation>Höchste Spitze in diesem Zeitraum: %1</translation>
    </message>
    <message>
        <source>No levels in this span</source>
        <translation>Keine Pegel in diesem Zeitraum</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>Controls</source>
        <translation>Bedienung</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Inspector page</source>
        <translation>Inspektorseite</translation>
    </message>
    <message>
        <source>%1 %2 on %3</source>
        <translation>%1 %2 in %3</translation>
    </message>
    <message>
        <source>Offline. These are the last values that it gave.</source>
        <translation>Offline. Dies sind die zuletzt gemeldeten Werte.</translation>
    </message>
    <message>
        <source>Unit lost. These are the last values that it gave.</source>
        <translation>Gerät verloren. Dies sind die zuletzt gemeldeten Werte.</translation>
    </message>
    <message>
        <source>The unit no longer has this block.</source>
        <translation>Das Gerät hat diesen Block nicht mehr.</translation>
    </message>
    <message>
        <source>Select a unit or a block to see its controls.</source>
        <translation>Wählen Sie ein Gerät oder einen Block, um die Bedienelemente zu sehen.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::JournalPage</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Search the journal</source>
        <translation>Journal durchsuchen</translation>
    </message>
    <message>
        <source>Kind of entry</source>
        <translation>Art des Eintrags</translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Any time</source>
        <translation>Gesamte Zeit</translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation>Letzte Stunde</translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation>Letzte 24 Stunden</translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation>Letzte 7 Tage</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>Export the journal</source>
        <translation>Journal exportieren</translation>
    </message>
    <message>
        <source>journal</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>No entry matches. Try fewer words, or a longer time.</source>
        <translation>Kein Eintrag passt. Versuchen Sie weniger Wörter oder einen längeren Zeitraum.</translation>
    </message>
    <message>
        <source>Nothing yet. Alarms and changes are listed here as they happen.</source>
        <translation>Noch keine Einträge. Alarme und Änderungen erscheinen hier, sobald sie auftreten.</translation>
    </message>
    <message>
        <source>The newest %L1 are shown; an export has them all.</source>
        <translation>Angezeigt werden die neuesten %L1; ein Export enthält alle.</translation>
    </message>
    <message>
        <source>Entries shown: %L1.</source>
        <translation>Angezeigte Einträge: %L1.</translation>
    </message>
    <message>
        <source>This journal is not saved: it ends when the network is closed.</source>
        <translation>Dieses Journal wird nicht gespeichert: Es endet beim Schließen des Netzes.</translation>
    </message>
    <message>
        <source>Kept for %1 days, up to %L2 entries, in %3</source>
        <translation>Aufbewahrung: %1 Tage, bis zu %L2 Einträge, in %3</translation>
    </message>
    <message>
        <source>Entries exported to %1: %2</source>
        <translation>Nach %1 exportierte Einträge: %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::KeyGuide</name>
    <message>
        <source>Keys and gestures</source>
        <translation>Tasten und Gesten</translation>
    </message>
    <message>
        <source>Map and diagram</source>
        <translation>Netzplan und Blockschaltbild</translation>
    </message>
    <message>
        <source>Ctrl+wheel, Ctrl+0</source>
        <translation>Strg+Mausrad, Strg+0</translation>
    </message>
    <message>
        <source>Zoom; fit</source>
        <translation>Zoomen; einpassen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Ausschnitt verschieben</translation>
    </message>
    <message>
        <source>Arrows, Shift+arrows</source>
        <translation>Pfeile, Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Select the next card; move it</source>
        <translation>Nächste Kachel wählen; verschieben</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Step through the card&apos;s wires or cables</source>
        <translation>Leitungen oder Kabel der Kachel durchgehen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Open a unit; choose a block&apos;s sources</source>
        <translation>Gerät öffnen; Quellen eines Blocks wählen</translation>
    </message>
    <message>
        <source>F2</source>
        <translation>F2</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Drag from pin to pin</source>
        <translation>Von Pin zu Pin ziehen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Entf</translation>
    </message>
    <message>
        <source>Disconnect the selected wire</source>
        <translation>Ausgewählte Leitung trennen</translation>
    </message>
    <message>
        <source>Shift+Delete</source>
        <translation>Umschalt+Entf</translation>
    </message>
    <message>
        <source>Remove a reference unit&apos;s block or cable</source>
        <translation>Block oder Kabel eines Referenzgeräts entfernen</translation>
    </message>
    <message>
        <source>Click a meter</source>
        <translation>Klick auf Pegelanzeige</translation>
    </message>
    <message>
        <source>Put out its overload lamp</source>
        <translation>Übersteuerungslampe löschen</translation>
    </message>
    <message>
        <source>Faders</source>
        <translation>Fader</translation>
    </message>
    <message>
        <source>Shift+drag, arrows</source>
        <translation>Umschalt+Ziehen, Pfeile</translation>
    </message>
    <message>
        <source>Move finely; step</source>
        <translation>Fein bewegen; schrittweise</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Doppelklick</translation>
    </message>
    <message>
        <source>Unity</source>
        <translation>Auf 0 dB</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routing</translation>
    </message>
    <message>
        <source>Click, Enter, Esc</source>
        <translation>Klick, Eingabe, Esc</translation>
    </message>
    <message>
        <source>Arm; take all that is armed; disarm</source>
        <translation>Vorwählen; alles Vorgewählte schalten; abwählen</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>A, T, Enter</source>
        <translation>A, T, Eingabe</translation>
    </message>
    <message>
        <source>Acknowledge; trace; go to the block</source>
        <translation>Quittieren; verfolgen; zum Block gehen</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Strg+T</translation>
    </message>
    <message>
        <source>Trace the selected block, in any view</source>
        <translation>Signal des ausgewählten Blocks verfolgen, in jeder Ansicht</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>Überall</translation>
    </message>
    <message>
        <source>F6, Shift+F6</source>
        <translation>F6, Umschalt+F6</translation>
    </message>
    <message>
        <source>Go to the next pane; to the one before</source>
        <translation>Zum nächsten Bereich; zum vorigen</translation>
    </message>
    <message>
        <source>Shift+F10</source>
        <translation>Umschalt+F10</translation>
    </message>
    <message>
        <source>Open the context menu</source>
        <translation>Kontextmenü öffnen</translation>
    </message>
    <message>
        <source>Alt+Shift+arrows</source>
        <translation>Alt+Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Move the nearest divider</source>
        <translation>Nächstgelegene Trennlinie verschieben</translation>
    </message>
    <message>
        <source>Middle-drag, wheel, Ctrl+arrows</source>
        <translation>Mitteltaste ziehen, Mausrad, Strg+Pfeile</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LanguageMenu</name>
    <message>
        <source>Lan&amp;guage</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>%1 (model-translated)</source>
        <translation>%1 (von einem Sprachmodell übersetzt)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>The language changes when Signalbox is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Signalbox.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LevelAlarmPanel</name>
    <message>
        <source>Time towards failure</source>
        <translation>Abgelaufene Zeit bis zur Störung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Eing.</translation>
    </message>
    <message>
        <source>No port carries this signal, so it has no meter.</source>
        <translation>Kein Port führt dieses Signal; es hat daher keine Pegelanzeige.</translation>
    </message>
    <message>
        <source>Silence is every channel staying below %1 dBFS.</source>
        <translation>Stille heißt: Alle Kanäle bleiben unter %1 dBFS.</translation>
    </message>
    <message>
        <source>Overload is any channel staying above %1 dBFS.</source>
        <translation>Übersteuerung heißt: Mindestens ein Kanal bleibt über %1 dBFS.</translation>
    </message>
    <message>
        <source>It warns after %1 and fails after %2.</source>
        <translation>Warnung nach %1, Störung nach %2.</translation>
    </message>
    <message>
        <source>It fails after %1.</source>
        <translation>Störung nach %1.</translation>
    </message>
    <message>
        <source>Past the threshold for %1</source>
        <translation>Jenseits der Schwelle seit %1</translation>
    </message>
    <message>
        <source>Silent for %1</source>
        <translation>Still seit %1</translation>
    </message>
    <message>
        <source>Overloaded for %1</source>
        <translation>Übersteuert seit %1</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Zustand unbekannt</translation>
    </message>
    <message>
        <source>Failure: %1</source>
        <translation>Störung: %1</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Not armed: it raises no alarm</source>
        <translation>Nicht scharf: löst keinen Alarm aus</translation>
    </message>
    <message>
        <source>OK: no overload</source>
        <translation>OK: keine Übersteuerung</translation>
    </message>
    <message>
        <source>OK: no silence</source>
        <translation>OK: keine Stille</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LimiterPanel</name>
    <message>
        <source>Transfer curve</source>
        <translation>Kennlinie</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Eing.</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Ausg.</translation>
    </message>
    <message>
        <source>In (dBFS)</source>
        <translation>Eingang (dBFS)</translation>
    </message>
    <message>
        <source>Out (dBFS)</source>
        <translation>Ausgang (dBFS)</translation>
    </message>
    <message>
        <source>The threshold is unknown, so there is no curve.</source>
        <translation>Die Schwelle ist unbekannt; daher gibt es keine Kennlinie.</translation>
    </message>
    <message>
        <source>Peaks are held to +%1 dBFS, which is above full scale.</source>
        <translation>Spitzen werden auf +%1 dBFS begrenzt, also über Vollaussteuerung.</translation>
    </message>
    <message>
        <source>Peaks are held to %1 dBFS.</source>
        <translation>Spitzen werden auf %1 dBFS begrenzt.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LimitsDialog</name>
    <message>
        <source>Every sample must come back bit for bit</source>
        <translation>Jedes Sample muss bitgenau zurückkommen</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>A limit without a tick is not checked.</source>
        <translation>Ein Grenzwert ohne Häkchen wird nicht geprüft.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LoopbackView</name>
    <message>
        <source>Write the stimulus…</source>
        <translation>Messsignal speichern…</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>Your own</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern…</translation>
    </message>
    <message>
        <source>Edit the limits</source>
        <translation>Grenzwerte ändern</translation>
    </message>
    <message>
        <source>Path</source>
        <translation>Strecke</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Write the stimulus</source>
        <translation>Messsignal speichern</translation>
    </message>
    <message>
        <source>stimulus.wav</source>
        <translation>Messsignal.wav</translation>
    </message>
    <message>
        <source>WAV files (*.wav)</source>
        <translation>WAV-Dateien (*.wav)</translation>
    </message>
    <message>
        <source>Analyse a recording</source>
        <translation>Aufnahme auswerten</translation>
    </message>
    <message>
        <source>Sound files (*.wav *.flac *.aif *.aiff *.w64 *.caf);;All files (*)</source>
        <translation>Audiodateien (*.wav *.flac *.aif *.aiff *.w64 *.caf);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation>Auswertung läuft</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Analyse a recording…</source>
        <translation>Aufnahme auswerten…</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Messen</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MainWindow</name>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 wird geöffnet…</translation>
    </message>
    <message>
        <source>%1 – Signalbox</source>
        <translation>%1 – Signalbox</translation>
    </message>
    <message>
        <source>Discard what you have built?</source>
        <translation>Ihren Aufbau verwerfen?</translation>
    </message>
    <message>
        <source>Blocks, units or cables have been added or removed. To keep them, cancel, and save the network from the File menu.</source>
        <translation>Blöcke, Geräte oder Kabel wurden hinzugefügt oder entfernt. Um das zu behalten, brechen Sie ab und speichern Sie das Netz über das Menü „Datei“.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Open a site or a network file</source>
        <translation>Standort oder Netzdatei öffnen</translation>
    </message>
    <message>
        <source>Save as a network file</source>
        <translation>Als Netzdatei speichern</translation>
    </message>
    <message>
        <source>network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Network files (*.json)</source>
        <translation>Netzdateien (*.json)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation>SVG-Zeichnungen (*.svg)</translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
    <message>
        <source>New site</source>
        <translation>Neuer Standort</translation>
    </message>
    <message>
        <source>Name any one unit, and the rest are found from it. The listener&apos;s credential is enough to begin with; the others can follow. Secrets never go into the site&apos;s file.</source>
        <translation>Nennen Sie ein beliebiges Gerät; die übrigen werden von dort aus gefunden. Für den Anfang genügen die Zugangsdaten des Beobachters, die anderen können folgen. Passwörter kommen nie in die Standortdatei.</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Type the address of a unit.</source>
        <translation>Geben Sie die Adresse eines Geräts ein.</translation>
    </message>
    <message>
        <source>Enter the community, or the passwords, of the %1 role.</source>
        <translation>Geben Sie die Community oder die Passwörter der Rolle %1 ein.</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbinden mit %1…</translation>
    </message>
    <message>
        <source>Check the address and the community: a unit ignores a community that it does not know.</source>
        <translation>Prüfen Sie Adresse und Community: Ein Gerät ignoriert eine Community, die es nicht kennt.</translation>
    </message>
    <message>
        <source>Put it right under Network, Credentials.</source>
        <translation>Korrigieren Sie das unter „Netz“, „Zugangsdaten“.</translation>
    </message>
    <message>
        <source>Check the address.</source>
        <translation>Prüfen Sie die Adresse.</translation>
    </message>
    <message>
        <source>Could not reach %1: %2. %3</source>
        <translation>%1 war nicht erreichbar: %2. %3</translation>
    </message>
    <message>
        <source>REHEARSAL of %1</source>
        <translation>PROBE von %1</translation>
    </message>
    <message>
        <source>The site cannot be run as a copy. %1</source>
        <translation>Der Standort lässt sich nicht als Kopie ausführen. %1</translation>
    </message>
    <message>
        <source>REHEARSAL. This is a copy of %1: nothing that you do here goes to air.</source>
        <translation>PROBE. Dies ist eine Kopie von %1: Nichts, was Sie hier tun, geht auf Sendung.</translation>
    </message>
    <message>
        <source>End rehearsal</source>
        <translation>Probe beenden</translation>
    </message>
    <message>
        <source>Every unit is answering.</source>
        <translation>Alle Geräte antworten.</translation>
    </message>
    <message>
        <source>Forget the units that are not answering?</source>
        <translation>Geräte vergessen, die nicht antworten?</translation>
    </message>
    <message>
        <source>The site is opened again without %1, as listener. A unit that returns is found again, with its layout.</source>
        <translation>Der Standort wird ohne %1 neu geöffnet, in der Rolle Beobachter. Kehrt ein Gerät zurück, wird es samt Anordnung wiedergefunden.</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>%1 (not saved) – Signalbox</source>
        <translation>%1 (nicht gespeichert) – Signalbox</translation>
    </message>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 und %Ln weiteres</numerusform>
            <numerusform>%1 und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Exercise: find out why the FM transmitter went silent, line its path up to 0 dB, and put Studio 1 back on air. Begin under Alarms.</source>
        <translation>Übung: Finden Sie heraus, warum der UKW-Sender still ist, pegeln Sie die Strecke auf 0 dB ein und bringen Sie Studio 1 wieder auf Sendung. Beginnen Sie unter „Alarme“.</translation>
    </message>
    <message>
        <source>Sites and network files (*.signalbox *.json)</source>
        <translation>Standorte und Netzdateien (*.signalbox *.json)</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Dieser Computer</translation>
    </message>
    <message>
        <source>This is your sound card. Nothing reaches an output until you wire it: drag from the alarm&apos;s output pin to an output&apos;s pin.</source>
        <translation>Das ist Ihre Soundkarte. Nichts erreicht einen Ausgang, bevor Sie ihn verdrahten: Ziehen Sie vom Ausgangspin des Alarms zum Pin eines Ausgangs.</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weiteres</numerusform>
            <numerusform>und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Open this file&apos;s sound devices and trunks?</source>
        <translation>Die Audiogeräte und Trunks dieser Datei öffnen?</translation>
    </message>
    <message>
        <source>If you do, its units pass real sound, which may go to air. A rehearsal leaves them all closed.</source>
        <translation>Dann führen ihre Geräte echten Ton, der auf Sendung gehen kann. Bei einer Probe bleiben alle geschlossen.</translation>
    </message>
    <message>
        <source>Open them</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Rehearse</source>
        <translation>Proben</translation>
    </message>
    <message>
        <source>REHEARSAL. This file&apos;s sound devices and trunks are closed, so nothing goes to air.</source>
        <translation>PROBE. Die Audiogeräte und Trunks dieser Datei sind geschlossen, also geht nichts auf Sendung.</translation>
    </message>
    <message>
        <source>Stop the sound on this computer?</source>
        <translation>Den Ton auf diesem Computer beenden?</translation>
    </message>
    <message>
        <source>Its units run in this window, so their outputs and trunks stop with it.</source>
        <translation>Seine Geräte laufen in diesem Fenster; ihre Ausgänge und Trunks enden mit ihm.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapCanvas</name>
    <message>
        <source>Network map</source>
        <translation>Netzplan</translation>
    </message>
    <message>
        <source>Drag to another unit to add a cable.</source>
        <translation>Ziehen Sie zu einem anderen Gerät, um ein Kabel zu legen.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapEditor</name>
    <message>
        <source>Add an audio unit…</source>
        <translation>Audiogerät hinzufügen…</translation>
    </message>
    <message>
        <source>Add a switch…</source>
        <translation>Switch hinzufügen…</translation>
    </message>
    <message>
        <source>Add a switch</source>
        <translation>Switch hinzufügen</translation>
    </message>
    <message>
        <source>Add an audio unit</source>
        <translation>Audiogerät hinzufügen</translation>
    </message>
    <message>
        <source>What should it be called?</source>
        <translation>Wie soll das Gerät heißen?</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>New switch</source>
        <translation>Neuer Switch</translation>
    </message>
    <message>
        <source>New unit</source>
        <translation>Neues Gerät</translation>
    </message>
    <message>
        <source>A unit needs a name.</source>
        <translation>Ein Gerät braucht einen Namen.</translation>
    </message>
    <message>
        <source>Cables can be added only between reference units.</source>
        <translation>Kabel lassen sich nur zwischen Referenzgeräten legen.</translation>
    </message>
    <message>
        <source>Only a cable between reference units can be removed here.</source>
        <translation>Hier lassen sich nur Kabel zwischen Referenzgeräten entfernen.</translation>
    </message>
    <message>
        <source>Remove the cable at %1?</source>
        <translation>Kabel an %1 entfernen?</translation>
    </message>
    <message>
        <source>Calls that cross it will be interrupted.</source>
        <translation>Verbindungen, die darüber laufen, werden unterbrochen.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Open its diagram</source>
        <translation>Blockschaltbild öffnen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Add a cable to</source>
        <translation>Kabel legen zu</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 öffnen</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Intakt</translation>
    </message>
    <message>
        <source>Pulled out</source>
        <translation>Abgezogen</translation>
    </message>
    <message>
        <source>Losing cells</source>
        <translation>Verliert Zellen</translation>
    </message>
    <message>
        <source>Damaging cells</source>
        <translation>Verfälscht Zellen</translation>
    </message>
    <message>
        <source>Remove cable…</source>
        <translation>Kabel entfernen…</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapView</name>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Move on the map</source>
        <translation>Verschieben im Netzplan</translation>
    </message>
    <message>
        <source>Hide route</source>
        <translation>Route ausblenden</translation>
    </message>
    <message>
        <source>Stop lighting this call</source>
        <translation>Diese Verbindung nicht mehr hervorheben</translation>
    </message>
    <message>
        <source>Add unit</source>
        <translation>Neues Gerät</translation>
    </message>
    <message>
        <source>Start another reference unit</source>
        <translation>Ein weiteres Referenzgerät starten</translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation>Signalisierung</translation>
    </message>
    <message>
        <source>Show the messages that units send each other</source>
        <translation>Die Nachrichten anzeigen, die die Geräte einander senden</translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Lay the units out afresh</source>
        <translation>Geräte neu anordnen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Show everything (Ctrl+0)</source>
        <translation>Alles anzeigen (Strg+0)</translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation>Geräte werden gesucht…</translation>
    </message>
    <message>
        <source>No units yet. Choose Network, then Add an address.</source>
        <translation>Noch keine Geräte. Wählen Sie „Netz“ und dann „Adresse hinzufügen“.</translation>
    </message>
    <message>
        <source>Double-click a unit to open it. Right-click a unit or a cable for more.</source>
        <translation>Doppelklick öffnet ein Gerät. Rechtsklick auf Gerät oder Kabel bietet mehr.</translation>
    </message>
    <message>
        <source>%1 to %2 has no route now</source>
        <translation>%1 nach %2 hat derzeit keine Route</translation>
    </message>
    <message>
        <source>Route from %1 to %2</source>
        <translation>Route von %1 nach %2</translation>
    </message>
    <message>
        <source>Arrangement of the map</source>
        <translation>Anordnung des Netzplans</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MatrixView</name>
    <message>
        <source>%1 (lost)</source>
        <translation>%1 (verloren)</translation>
    </message>
    <message>
        <source>Sources →</source>
        <translation>Quellen →</translation>
    </message>
    <message>
        <source>Sources of %1 →</source>
        <translation>Quellen von %1 →</translation>
    </message>
    <message>
        <source>↓ Destinations</source>
        <translation>↓ Ziele</translation>
    </message>
    <message>
        <source>↓ Destinations of %1</source>
        <translation>↓ Ziele von %1</translation>
    </message>
    <message>
        <source>Formats differ</source>
        <translation>Anderes Format</translation>
    </message>
    <message>
        <source>Routing matrix</source>
        <translation>Routing-Matrix</translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation>%1 → %2</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Keine Quelle</translation>
    </message>
    <message>
        <source>Fed by %1</source>
        <translation>Gespeist von %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterRow</name>
    <message>
        <source>%1, metered at %2</source>
        <translation>%1, gemessen an %2</translation>
    </message>
    <message>
        <source>%1, metered before the network at %2 on %3</source>
        <translation>%1, vor dem Netz gemessen an %2 von %3</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterView</name>
    <message>
        <source>Level at %1 on %2</source>
        <translation>Pegel an %1 von %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterWall</name>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation>Ein- und Ausgänge</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation>Gruppierung</translation>
    </message>
    <message>
        <source>By unit</source>
        <translation>Nach Gerät</translation>
    </message>
    <message>
        <source>By location</source>
        <translation>Nach Ort</translation>
    </message>
    <message>
        <source>By direction</source>
        <translation>Nach Richtung</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>The wall is on full screen. Esc brings it back.</source>
        <translation>Die Pegelwand läuft im Vollbild. Esc holt sie zurück.</translation>
    </message>
    <message>
        <source>Meter wall</source>
        <translation>Pegelwand</translation>
    </message>
    <message>
        <source>Filter ports</source>
        <translation>Ports filtern</translation>
    </message>
    <message>
        <source>Meter size</source>
        <translation>Anzeigegröße</translation>
    </message>
    <message>
        <source>Size to fit</source>
        <translation>Einpassen</translation>
    </message>
    <message>
        <source>Large</source>
        <translation>Groß</translation>
    </message>
    <message>
        <source>Medium</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Small</source>
        <translation>Klein</translation>
    </message>
    <message>
        <source>Dense</source>
        <translation>Dicht</translation>
    </message>
    <message>
        <source>Choose ports…</source>
        <translation>Ports wählen…</translation>
    </message>
    <message>
        <source>Reset lamps</source>
        <translation>Lampen löschen</translation>
    </message>
    <message>
        <source>No port matches. Clear the filter to see them all.</source>
        <translation>Kein Port passt. Leeren Sie den Filter, um alle zu sehen.</translation>
    </message>
    <message>
        <source>There are no audio ports on the wall. Choose some, or connect to units that have them.</source>
        <translation>Die Pegelwand enthält keine Audioports. Wählen Sie welche aus oder verbinden Sie sich mit Geräten, die welche haben.</translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation>Vollbild beenden</translation>
    </message>
    <message numerus="yes">
        <source>%Ln shown</source>
        <translation>
            <numerusform>%Ln sichtbar</numerusform>
            <numerusform>%Ln sichtbar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hidden</source>
        <translation>
            <numerusform>%Ln verborgen</numerusform>
            <numerusform>%Ln verborgen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerPanel</name>
    <message>
        <source>Show as a selector</source>
        <translation>Als Umschalter zeigen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>For a mixer that is used as a switch. It changes only how this terminal shows it.</source>
        <translation>Für einen Mischer, der als Umschalter dient. Ändert nur die Darstellung in diesem Terminal.</translation>
    </message>
    <message>
        <source>Cross-fade</source>
        <translation>Überblendung</translation>
    </message>
    <message>
        <source>Fade to next</source>
        <translation>Überblenden</translation>
    </message>
    <message>
        <source>Copy faders to next</source>
        <translation>Fader übernehmen</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Ausg.</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>Fading…</source>
        <translation>Blende läuft…</translation>
    </message>
    <message>
        <source>Sets each next level to where its fader is now.</source>
        <translation>Setzt jeden nächsten Pegel auf die jetzige Stellung seines Faders.</translation>
    </message>
    <message>
        <source>Every change of level takes this long, a move of a fader too.</source>
        <translation>Jede Pegeländerung dauert so lange, auch eine Faderbewegung.</translation>
    </message>
    <message numerus="yes">
        <source>The fade will move %Ln faders, each to its arrow.</source>
        <translation>
            <numerusform>Die Blende fährt %Ln Fader zu seinem Pfeil.</numerusform>
            <numerusform>Die Blende fährt %Ln Fader, jeden zu seinem Pfeil.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 out</source>
        <extracomment>A fader and where a cross-fade takes it, in a list after &quot;Next fade:&quot;.</extracomment>
        <translation>%1 auf „Aus“</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <comment>a fader and a level</comment>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>To cross-fade, type under Next where each fader is to go.</source>
        <translation>Zum Überblenden geben Sie unter „Nächster“ den Zielpegel jedes Faders ein.</translation>
    </message>
    <message>
        <source>Prepare to fade back</source>
        <translation>Rückblende vorbereiten</translation>
    </message>
    <message>
        <source>Sets the next levels to where the faders were before the last fade.</source>
        <translation>Setzt die nächsten Pegel auf die Faderstellungen vor der letzten Blende.</translation>
    </message>
    <message>
        <source>Next fade: %1.</source>
        <translation>Nächste Überblendung: %1.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerStrip</name>
    <message>
        <source>Next</source>
        <translation>Nächster</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>No source</source>
        <translation>Keine Quelle</translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation>Eingang %1: %2</translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation>%1 stummschalten</translation>
    </message>
    <message>
        <source>Next level of %1</source>
        <translation>Nächster Pegel von %1</translation>
    </message>
    <message>
        <source>Muted</source>
        <translation>Stumm</translation>
    </message>
    <message>
        <source>Mute</source>
        <translation>Mute</translation>
    </message>
    <message>
        <source>Goes back to %1.</source>
        <translation>Kehrt auf %1 zurück.</translation>
    </message>
    <message>
        <source>Sets the fader to off, and remembers where it was.</source>
        <translation>Setzt den Fader auf „Aus“ und merkt sich seine Stellung.</translation>
    </message>
    <message>
        <source>The fader is not open.</source>
        <translation>Der Fader ist nicht offen.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::NetworkPortPanel</name>
    <message>
        <source>Linked to %1</source>
        <translation>Verbunden mit %1</translation>
    </message>
    <message>
        <source>%1, barred</source>
        <translation>%1, gesperrt</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Open port</source>
        <translation>Port öffnen</translation>
    </message>
    <message>
        <source>Close port</source>
        <translation>Port schließen</translation>
    </message>
    <message>
        <source>A barred port takes no new calls, and keeps those that it has.</source>
        <translation>Ein gesperrter Port nimmt keine neuen Verbindungen an und behält die bestehenden.</translation>
    </message>
    <message>
        <source>Calls on this port</source>
        <translation>Verbindungen an diesem Port</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>Not reported by this unit</source>
        <translation>Von diesem Gerät nicht gemeldet</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>und %Ln weitere</numerusform>
            <numerusform>und %Ln weitere</numerusform>
        </translation>
    </message>
    <message>
        <source>Trunk</source>
        <translation>Trunk</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>Verlust</translation>
    </message>
    <message>
        <source>Of what was sent to this end in the last 10 seconds.</source>
        <translation>Von dem, was in den letzten 10 Sekunden an dieses Ende gesendet wurde.</translation>
    </message>
    <message>
        <source>Datagrams that came too late or never. A greater latency gives more time.</source>
        <translation>Datagramme, die zu spät oder nie ankamen. Eine größere Latenz lässt mehr Zeit.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ObjectBrowser</name>
    <message>
        <source>Whole unit</source>
        <translation>Ganzes Gerät</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Filter by name or OID</source>
        <translation>Nach Name oder OID filtern</translation>
    </message>
    <message>
        <source>No object matches.</source>
        <translation>Kein Objekt passt.</translation>
    </message>
    <message>
        <source>Objects shown: %1</source>
        <translation>Angezeigte Objekte: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: confirmed.</source>
        <translation>%1: bestätigt.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ObjectTable</name>
    <message>
        <source>Not in the catalogue, so it cannot be changed here.</source>
        <translation>Nicht im Katalog und daher hier nicht änderbar.</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation>%1 (%2, %3)</translation>
    </message>
    <message>
        <source>Double-click or press F2 to change it.</source>
        <translation>Zum Ändern doppelklicken oder F2 drücken.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Panel</name>
    <message>
        <source>Output %1: %2</source>
        <translation>Ausgang %1: %2</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Locked controls need the %1 role.</source>
        <translation>Geschützte Elemente erfordern die Rolle %1.</translation>
    </message>
    <message>
        <source>Locked controls need the %1 or %2 role.</source>
        <translation>Geschützte Elemente erfordern die Rolle %1 oder %2.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PathForm</name>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Through</source>
        <translation>Über</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Interrupt it for the test</source>
        <translation>Für den Test unterbrechen</translation>
    </message>
    <message>
        <source>Reference ports</source>
        <translation>Referenzports</translation>
    </message>
    <message>
        <source>Sound card</source>
        <translation>Soundkarte</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source> ch</source>
        <translation> Kan.</translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation>%1 kHz</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 Bit</translation>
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
        <translation>Der Pegel der letzten halben Sekunde, der Limiter und Clipping aufdeckt</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>Endpunkte</translation>
    </message>
    <message>
        <source>Play on</source>
        <translation>Wiedergabe</translation>
    </message>
    <message>
        <source>Record from</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Loudest</source>
        <translation>Max. Pegel</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Tone frequency</source>
        <translation>Tonfrequenz</translation>
    </message>
    <message>
        <source>Word length</source>
        <translation>Wortbreite</translation>
    </message>
    <message>
        <source>Choose an input</source>
        <translation>Eingang wählen</translation>
    </message>
    <message>
        <source>No input of the network</source>
        <translation>Kein Eingang des Netzes</translation>
    </message>
    <message>
        <source>The path as it is</source>
        <translation>Strecke unverändert</translation>
    </message>
    <message>
        <source>Choose an output</source>
        <translation>Ausgang wählen</translation>
    </message>
    <message>
        <source>No output of the network</source>
        <translation>Kein Ausgang des Netzes</translation>
    </message>
    <message>
        <source>This computer has no sound card to play through.</source>
        <translation>Dieser Computer hat keine Soundkarte für die Wiedergabe.</translation>
    </message>
    <message>
        <source>This computer has no sound card to record from.</source>
        <translation>Dieser Computer hat keine Soundkarte für die Aufnahme.</translation>
    </message>
    <message>
        <source>%1, and undo that afterwards.</source>
        <translation>%1 und dies danach zurücknehmen.</translation>
    </message>
    <message>
        <source>Write the stimulus, play it into the path, and record the far end. Then analyse the recording, with the settings above unchanged.</source>
        <translation>Speichern Sie das Messsignal, spielen Sie es in die Strecke ein und nehmen Sie am fernen Ende auf. Werten Sie die Aufnahme dann mit denselben Einstellungen aus.</translation>
    </message>
    <message>
        <source>Choose the port where the signal goes in, and the one where it comes back.</source>
        <translation>Wählen Sie den Port, an dem das Signal hineingeht, und den, an dem es zurückkommt.</translation>
    </message>
    <message>
        <source>Connect the card&apos;s output to the equipment, and that to the card&apos;s input. Turn loudspeakers down first.</source>
        <translation>Verbinden Sie den Ausgang der Karte mit dem Prüfling und diesen mit ihrem Eingang. Drehen Sie zuerst die Lautsprecher leise.</translation>
    </message>
    <message>
        <source>No route needs to be changed.</source>
        <translation>Keine Route muss geändert werden.</translation>
    </message>
    <message>
        <source>The input&apos;s own signal is off during the test.</source>
        <translation>Das eigene Signal des Eingangs ist während des Tests aus.</translation>
    </message>
    <message>
        <source>The test signal can also reach %1 and %2 other outputs.</source>
        <translation>Das Messsignal kann auch %1 und %2 weitere Ausgänge erreichen.</translation>
    </message>
    <message>
        <source>The test signal can also reach %1.</source>
        <translation>Das Messsignal kann auch %1 erreichen.</translation>
    </message>
    <message>
        <source>The network has just changed. Look at the plan again.</source>
        <translation>Das Netz hat sich soeben geändert. Prüfen Sie den Plan erneut.</translation>
    </message>
    <message numerus="yes">
        <source>Only closed faders keep it from %Ln other outputs.</source>
        <translation>
            <numerusform>Nur geschlossene Fader halten es von %Ln weiteren Ausgang fern.</numerusform>
            <numerusform>Nur geschlossene Fader halten es von %Ln weiteren Ausgängen fern.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PlacePicker</name>
    <message>
        <source>%1 (block %2)</source>
        <translation>%1 (Block %2)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortNamesDialog</name>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Name now</source>
        <translation>Aktueller Name</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>Neuer Name</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Port names</source>
        <translation>Portnamen</translation>
    </message>
    <message>
        <source>Only changes</source>
        <translation>Nur Änderungen</translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>No port to show. Clear the filter, or untick Only changes.</source>
        <translation>Kein Port anzuzeigen. Leeren Sie den Filter oder schalten Sie „Nur Änderungen“ aus.</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Rows that were left out</source>
        <translation>Ausgelassene Zeilen</translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation>CSV importieren…</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV exportieren…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Import port names</source>
        <translation>Portnamen importieren</translation>
    </message>
    <message>
        <source>Export port names</source>
        <translation>Portnamen exportieren</translation>
    </message>
    <message>
        <source>port names</source>
        <translation>Portnamen</translation>
    </message>
    <message>
        <source>Discard the new names?</source>
        <translation>Neue Namen verwerfen?</translation>
    </message>
    <message>
        <source>They have not been sent to the units.</source>
        <translation>Sie wurden nicht an die Geräte gesendet.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Select a port and type its new name. Nothing is sent until you apply.</source>
        <translation>Wählen Sie einen Port und geben Sie den neuen Namen ein. Gesendet wird erst mit „Anwenden“.</translation>
    </message>
    <message>
        <source>The unit is not answering</source>
        <translation>Das Gerät antwortet nicht</translation>
    </message>
    <message>
        <source>Its name will be removed</source>
        <translation>Der Name wird entfernt</translation>
    </message>
    <message>
        <source>Not sent yet</source>
        <translation>Noch nicht gesendet</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Wird gesendet</translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation>Bestätigt</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Imported: %L1 different, %L2 unchanged, %L3 left out.</source>
        <translation>Importiert: %L1 abweichend, %L2 unverändert, %L3 ausgelassen.</translation>
    </message>
    <message>
        <source>The names that the units hold now are in %1</source>
        <translation>Die aktuellen Namen aus den Geräten stehen in %1</translation>
    </message>
    <message numerus="yes">
        <source>Apply %Ln changes</source>
        <translation>
            <numerusform>%Ln Änderung anwenden</numerusform>
            <numerusform>%Ln Änderungen anwenden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortPanel</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Rücksetzen</translation>
    </message>
    <message>
        <source>Reset: %1</source>
        <translation>Rücksetzen: %1</translation>
    </message>
    <message>
        <source>Fed by</source>
        <translation>Gespeist von</translation>
    </message>
    <message>
        <source>AES3</source>
        <translation>AES3</translation>
    </message>
    <message>
        <source>AES3 channel</source>
        <translation>AES3-Kanal</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Formats allowed</source>
        <translation>Erlaubte Formate</translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation>Mikrofon</translation>
    </message>
    <message>
        <source>Lock to reference</source>
        <translation>Synchronisation</translation>
    </message>
    <message>
        <source>Recent slips: the count halves every 10 seconds.</source>
        <translation>Jüngste Slips: Der Zähler halbiert sich alle 10 Sekunden.</translation>
    </message>
    <message>
        <source>Invalid samples seen</source>
        <translation>Ungültige Samples erkannt</translation>
    </message>
    <message>
        <source>None seen</source>
        <translation>Keine erkannt</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>%1 (validity error)</source>
        <translation>%1 (Validity-Fehler)</translation>
    </message>
    <message>
        <source>Silence alarm</source>
        <translation>Stillealarm</translation>
    </message>
    <message>
        <source>Watch from this terminal</source>
        <translation>Von hier aus überwachen</translation>
    </message>
    <message>
        <source>An alarm is raised after %1 below %2, while this terminal is open. Change that under Alarms, Silence watch.</source>
        <translation>Solange dieses Terminal geöffnet ist, wird nach %1 unter %2 Alarm ausgelöst. Das ändern Sie unter „Alarme“, „Stillewächter“.</translation>
    </message>
    <message>
        <source>The unit has an alarm block for this port: %1.</source>
        <translation>Das Gerät hat für diesen Port einen Alarmblock: %1.</translation>
    </message>
    <message>
        <source>No metering, so it cannot be watched</source>
        <translation>Keine Pegelmessung, daher nicht überwachbar</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetList</name>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Matches</source>
        <translation>Stimmt überein</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The plant</source>
        <translation>Anlage</translation>
    </message>
    <message numerus="yes">
        <source>%Ln differences</source>
        <translation>
            <numerusform>%Ln Abweichung</numerusform>
            <numerusform>%Ln Abweichungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetShelf</name>
    <message>
        <source>Give the preset a name.</source>
        <translation>Geben Sie dem Preset einen Namen.</translation>
    </message>
    <message>
        <source>There is a preset of that name already.</source>
        <translation>Ein Preset dieses Namens gibt es bereits.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Store preset %1</source>
        <translation>Preset %1 speichern</translation>
    </message>
    <message>
        <source>Rename preset %1</source>
        <translation>Preset %1 umbenennen</translation>
    </message>
    <message>
        <source>Delete preset %1</source>
        <translation>Preset %1 löschen</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetsView</name>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Store…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Store a preset</source>
        <translation>Preset speichern</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mehr…</translation>
    </message>
    <message>
        <source>No presets yet.</source>
        <translation>Noch keine Presets.</translation>
    </message>
    <message>
        <source>Stored %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Update from the plant</source>
        <translation>Aus der Anlage aktualisieren</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation>Datei importieren…</translation>
    </message>
    <message>
        <source>Import a preset</source>
        <translation>Preset importieren</translation>
    </message>
    <message>
        <source>Presets (*.json)</source>
        <translation>Presets (*.json)</translation>
    </message>
    <message>
        <source>Export to a file…</source>
        <translation>In Datei exportieren…</translation>
    </message>
    <message>
        <source>Export a preset</source>
        <translation>Preset exportieren</translation>
    </message>
    <message>
        <source>Rename the preset</source>
        <translation>Preset umbenennen</translation>
    </message>
    <message>
        <source>A new name for %1:</source>
        <translation>Neuer Name für %1:</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation>%1 hat nicht geantwortet.</translation>
    </message>
    <message>
        <source>Updated %1</source>
        <translation>%1 aktualisiert</translation>
    </message>
    <message>
        <source>%1 has been left as it was. %2</source>
        <translation>%1 bleibt unverändert. %2</translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation>%1 exportiert</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RecallPane</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>Und %Ln mehr.</numerusform>
            <numerusform>Und %Ln mehr.</numerusform>
        </translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Abweichungen</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Neu vergleichen</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Abrufen</translation>
    </message>
    <message>
        <source>Store a block, a unit or the whole site, to be able to return to it.</source>
        <translation>Speichern Sie einen Block, ein Gerät oder den ganzen Standort, um zu diesem Stand zurückkehren zu können.</translation>
    </message>
    <message>
        <source>Choose a preset to see how the plant differs from it.</source>
        <translation>Wählen Sie ein Preset, um zu sehen, worin die Anlage davon abweicht.</translation>
    </message>
    <message>
        <source>The plant matches this preset.</source>
        <translation>Die Anlage entspricht diesem Preset.</translation>
    </message>
    <message>
        <source>None of this can be sent. %1</source>
        <translation>Nichts davon lässt sich senden. %1</translation>
    </message>
    <message>
        <source>Recall sends %L1 of these %L2, in this order, and nothing else.</source>
        <translation>Der Abruf sendet %L1 dieser %L2 Änderungen in dieser Reihenfolge, sonst nichts.</translation>
    </message>
    <message>
        <source>Recall sends what is listed, in this order, and nothing else.</source>
        <translation>Der Abruf sendet das Aufgeführte in dieser Reihenfolge, sonst nichts.</translation>
    </message>
    <message>
        <source>Reading the units…</source>
        <translation>Geräte werden gelesen…</translation>
    </message>
    <message>
        <source>Recalling: %L1 of %L2 done.</source>
        <translation>Abruf läuft: %L1 von %L2 erledigt.</translation>
    </message>
    <message>
        <source>Recalled. One undo takes it all back.</source>
        <translation>Abgerufen. Einmal „Rückgängig“ nimmt alles zurück.</translation>
    </message>
    <message>
        <source>%L1 of %L2 done. %3</source>
        <translation>%L1 von %L2 erledigt. %3</translation>
    </message>
    <message>
        <source>Recall %1?</source>
        <translation>%1 abrufen?</translation>
    </message>
    <message>
        <source>Recalled %1</source>
        <translation>%1 abgerufen</translation>
    </message>
    <message>
        <source>Not all of %1 was recalled. %2</source>
        <translation>%1 wurde nicht vollständig abgerufen. %2</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ResultView</name>
    <message>
        <source>%1 more, which the report lists</source>
        <translation>%1 weitere stehen im Bericht</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation>Bericht speichern…</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Compare with the last run</source>
        <translation>Mit letzter Messung vergleichen</translation>
    </message>
    <message>
        <source>Compare with nothing</source>
        <translation>Nicht vergleichen</translation>
    </message>
    <message>
        <source>Compare with a saved report…</source>
        <translation>Mit Bericht vergleichen…</translation>
    </message>
    <message>
        <source>The last run of the same path, if there is one</source>
        <translation>Die letzte Messung derselben Strecke, falls vorhanden</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Diagramme</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Frequenzgang</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>Spektrum</translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation>Impuls</translation>
    </message>
    <message>
        <source>Click to pin a cursor, Ctrl+wheel to zoom, double-click to reset</source>
        <translation>Klick setzt einen Cursor, Strg+Mausrad zoomt, Doppelklick setzt zurück</translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation>%1  %2</translation>
    </message>
    <message>
        <source>Compare with a report</source>
        <translation>Mit Bericht vergleichen</translation>
    </message>
    <message>
        <source>JSON reports (*.json)</source>
        <translation>JSON-Berichte (*.json)</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>loopback-%1</source>
        <translation>Loopback-%1</translation>
    </message>
    <message>
        <source>PDF, to print (*.pdf)</source>
        <translation>PDF, zum Drucken (*.pdf)</translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet (*.csv)</source>
        <translation>CSV, für die Tabellenkalkulation (*.csv)</translation>
    </message>
    <message>
        <source>JSON, to compare with later (*.json)</source>
        <translation>JSON, zum späteren Vergleich (*.json)</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>PASS</source>
        <translation>BESTANDEN</translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation>FEHLER</translation>
    </message>
    <message>
        <source>Nothing has been measured yet</source>
        <translation>Noch keine Messung</translation>
    </message>
    <message>
        <source>Measured at %1: %2</source>
        <translation>Gemessen um %1: %2</translation>
    </message>
    <message>
        <source>Choose a path and press Run. The verdict takes about ten seconds.</source>
        <translation>Wählen Sie eine Strecke und dann „Messen“. Das Ergebnis liegt nach etwa zehn Sekunden vor.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Messgröße</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenzwert</translation>
    </message>
    <message>
        <source>··· Earlier, %1</source>
        <translation>··· Früher, %1</translation>
    </message>
    <message>
        <source>- - Limit</source>
        <translation>- - Grenzwert</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoleSelector</name>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Watches, and leaves the audio alone</source>
        <translation>Sieht zu und lässt das Audio unberührt</translation>
    </message>
    <message>
        <source>Also takes sources and moves faders</source>
        <translation>Schaltet auch Quellen und bewegt Fader</translation>
    </message>
    <message>
        <source>Also renames, rewires and sets up processing</source>
        <translation>Benennt auch um, verdrahtet und richtet die Bearbeitung ein</translation>
    </message>
    <message>
        <source>May do everything</source>
        <translation>Darf alles</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Router</name>
    <message>
        <source>Wired in the unit</source>
        <translation>Verdrahtet</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Fehlgeschlagen</translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Active</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Geschützt</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Im Aufbau</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Vorgewählt</translation>
    </message>
    <message>
        <source>Possible</source>
        <translation>Möglich</translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation>Erfordert die Rolle %1.</translation>
    </message>
    <message>
        <source>Nothing is armed.</source>
        <translation>Nichts ist vorgewählt.</translation>
    </message>
    <message>
        <source>%1 (importance %2)</source>
        <translation>%1 (Wichtigkeit %2)</translation>
    </message>
    <message>
        <source>%1: %2 (importance %3)</source>
        <translation>%1: %2 (Wichtigkeit %3)</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation>Wird getrennt</translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Geschaltet</translation>
    </message>
    <message numerus="yes">
        <source>Disturb %Ln important calls?</source>
        <translation>
            <numerusform>Wichtige Verbindung unterbrechen?</numerusform>
            <numerusform>%Ln wichtige Verbindungen unterbrechen?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoutingView</name>
    <message>
        <source>Filter sources</source>
        <translation>Quellen filtern</translation>
    </message>
    <message>
        <source>Filter destinations</source>
        <translation>Ziele filtern</translation>
    </message>
    <message>
        <source>Inner blocks</source>
        <translation>Innere Blöcke</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>Matrix</translation>
    </message>
    <message>
        <source>Lists</source>
        <translation>Listen</translation>
    </message>
    <message>
        <source>Routing view</source>
        <translation>Routing-Ansicht</translation>
    </message>
    <message>
        <source>Collapse all</source>
        <translation>Alle zuklappen</translation>
    </message>
    <message>
        <source>Expand all</source>
        <translation>Alle aufklappen</translation>
    </message>
    <message>
        <source>Also lists the blocks in the middle of each unit&apos;s own chains.</source>
        <translation>Listet auch die Blöcke inmitten der geräteinternen Signalketten auf.</translation>
    </message>
    <message>
        <source>Click where a source&apos;s column meets a destination&apos;s row to arm it. Enter takes all that is armed, and Esc disarms.</source>
        <translation>Klicken Sie zum Vorwählen auf den Koppelpunkt von Quelle und Ziel. Die Eingabetaste schaltet alles Vorgewählte, Esc hebt die Vorwahl auf.</translation>
    </message>
    <message>
        <source>Choose a source and a destination, then press Take.</source>
        <translation>Wählen Sie eine Quelle und ein Ziel und dann „Take“.</translation>
    </message>
    <message>
        <source>No unit here takes calls yet. Connect to one that has network ports.</source>
        <translation>Noch nimmt hier kein Gerät Verbindungen an. Verbinden Sie sich mit einem, das Netzports hat.</translation>
    </message>
    <message>
        <source>The filters hide everything. Clear one to see the matrix.</source>
        <translation>Die Filter verbergen alles. Leeren Sie einen, um die Matrix zu sehen.</translation>
    </message>
    <message numerus="yes">
        <source>%Ln hidden</source>
        <translation>
            <numerusform>%Ln verborgen</numerusform>
            <numerusform>%Ln verborgen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SelectorRow</name>
    <message>
        <source>Input %1 (no source)</source>
        <translation>Eingang %1 (keine Quelle)</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Schaltet um</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Gewählt</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SetupPage</name>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alle auswählen</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Select the rows to set. Shift and Ctrl select several.</source>
        <translation>Wählen Sie die Zeilen aus; mit Umschalt und Strg auch mehrere.</translation>
    </message>
    <message>
        <source>%L1 of %L2 selected.</source>
        <translation>%L1 von %L2 ausgewählt.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignalDesk</name>
    <message>
        <source>Leave on the input</source>
        <translation>Auf Eingang legen</translation>
    </message>
    <message>
        <source>Listen to the output</source>
        <translation>Ausgang abhören</translation>
    </message>
    <message>
        <source>Test signal</source>
        <translation>Testsignal</translation>
    </message>
    <message>
        <source>Play this signal at -18 dBFS in place of what %1 has, until it is stopped</source>
        <translation>Dieses Signal mit -18 dBFS anstelle des Signals von %1 abspielen, bis es gestoppt wird</translation>
    </message>
    <message>
        <source>Choose an input of a reference unit under From</source>
        <translation>Wählen Sie unter „Von“ einen Eingang eines Referenzgeräts</translation>
    </message>
    <message>
        <source>Play %1 through this computer&apos;s default sound output</source>
        <translation>%1 über den Standard-Audioausgang dieses Computers abhören</translation>
    </message>
    <message>
        <source>Choose an output of a reference unit under To</source>
        <translation>Wählen Sie unter „Nach“ einen Ausgang eines Referenzgeräts</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>Listening to %1</source>
        <translation>Abhören von %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation>Stopp: %1</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignallingLog</name>
    <message>
        <source>Signalling messages</source>
        <translation>Signalisierungsnachrichten</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Filter the signalling log</source>
        <translation>Signalisierungsprotokoll filtern</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation>Signalisierung</translation>
    </message>
    <message>
        <source>Take or clear a call, or pull a cable, to see messages here.</source>
        <translation>Schalten oder trennen Sie eine Verbindung oder ziehen Sie ein Kabel ab, um hier Nachrichten zu sehen.</translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation>%1 von %2 angezeigt</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignallingModel</name>
    <message>
        <source>Unreadable</source>
        <translation>Unlesbar</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Nachricht</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SilenceWatchPage</name>
    <message>
        <source>Silence watch</source>
        <translation>Stillewächter</translation>
    </message>
    <message>
        <source>This terminal times these from status pages, and only while it is open. Nothing is written to a unit.</source>
        <translation>Dieses Terminal überwacht die Ports anhand der Statusseiten, und nur solange es geöffnet ist. In die Geräte wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Wächter</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Raise after</source>
        <translation>Alarm nach</translation>
    </message>
    <message>
        <source>Release after</source>
        <translation>Entwarnung nach</translation>
    </message>
    <message>
        <source>As it is, or %1</source>
        <translation>Wie bisher/%1</translation>
    </message>
    <message>
        <source>No ports to show. One that has a silence alarm of its own is under Alarm blocks.</source>
        <translation>Keine Ports anzuzeigen. Ports mit eigenem Stillealarm stehen unter „Alarmblöcke“.</translation>
    </message>
    <message>
        <source>Watch selected</source>
        <translation>Auswahl überwachen</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Nicht überwachen</translation>
    </message>
    <message>
        <source>No metering, so it cannot be watched</source>
        <translation>Keine Pegelmessung, daher nicht überwachbar</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On, but no levels are coming</source>
        <translation>Ein, aber es kommen keine Pegel</translation>
    </message>
    <message>
        <source>On, and silent</source>
        <translation>Ein, Stille erkannt</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>The threshold must be below 0 dB, and not off. -50 is usual.</source>
        <translation>Die Schwelle muss unter 0 dB liegen und darf nicht „Aus“ sein. Üblich ist -50.</translation>
    </message>
    <message>
        <source>%1 must be a whole number of seconds, from %2 to %L3.</source>
        <translation>„%1“ muss eine ganze Sekundenzahl von %2 bis %L3 sein.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SiteControl</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Units are not contacted until their credential has been entered. %1</source>
        <translation>Geräte werden erst kontaktiert, wenn ihre Zugangsdaten eingegeben sind. %1</translation>
    </message>
    <message>
        <source>Enter credentials…</source>
        <translation>Zugangsdaten eingeben…</translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation>Zugangsdaten…</translation>
    </message>
    <message>
        <source>Could not reach %1: %2.</source>
        <translation>%1 war nicht erreichbar: %2.</translation>
    </message>
    <message>
        <source>Offline. No unit has answered yet, so this is the site as it was on %1.</source>
        <translation>Offline. Noch hat kein Gerät geantwortet; Sie sehen den Standort mit Stand vom %1.</translation>
    </message>
    <message>
        <source>Offline. No unit has answered yet, so this is the site as it was last seen.</source>
        <translation>Offline. Noch hat kein Gerät geantwortet; Sie sehen den letzten bekannten Stand des Standorts.</translation>
    </message>
    <message>
        <source>There is no keychain here, so secrets are asked for each time that the site is opened.</source>
        <translation>Hier gibt es keinen Schlüsselbund; Passwörter werden daher bei jedem Öffnen des Standorts abgefragt.</translation>
    </message>
    <message>
        <source>Secrets go into the system&apos;s keychain when the site is saved, and never into its file.</source>
        <translation>Passwörter kommen beim Speichern des Standorts in den Schlüsselbund des Systems, nie in seine Datei.</translation>
    </message>
    <message>
        <source>Secrets are kept in the system&apos;s keychain, and never in the site&apos;s file.</source>
        <translation>Passwörter liegen im Schlüsselbund des Systems, nie in der Standortdatei.</translation>
    </message>
    <message>
        <source>Credentials</source>
        <translation>Zugangsdaten</translation>
    </message>
    <message>
        <source>Units know each role by its credential. Monitoring always uses the lowest. %1</source>
        <translation>Die Geräte erkennen jede Rolle an ihren Zugangsdaten. Die Überwachung nutzt immer die niedrigste. %1</translation>
    </message>
    <message>
        <source>Take role</source>
        <translation>Rolle übernehmen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation>Standort speichern</translation>
    </message>
    <message>
        <source>site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>The site has not been saved. %1</source>
        <translation>Der Standort wurde nicht gespeichert. %1</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Signalbox</source>
        <translation>Signalbox</translation>
    </message>
    <message>
        <source>Save the changes to %1? Layouts, labels, meter walls and presets are kept in the site&apos;s file.</source>
        <translation>Änderungen an %1 speichern? Anordnungen, Beschriftungen, Pegelwände und Presets liegen in der Standortdatei.</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Sites (*.signalbox)</source>
        <translation>Standorte (*.signalbox)</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON-Dateien (*.json)</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StartScreen</name>
    <message>
        <source>See, meter and route an IEC 62379 audio network.</source>
        <translation>Ein Audionetz nach IEC 62379 überblicken, messen und schalten.</translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation>Demo öffnen</translation>
    </message>
    <message>
        <source>A radio station with studios, playout, master control and transmitter feeds. It runs on this computer, with real audio and real SNMP, so nothing you do there goes to air.</source>
        <translation>Ein Radiosender mit Studios, Playout, Schaltraum und Senderzuführungen. Er läuft auf diesem Computer, mit echtem Audio und echtem SNMP; nichts, was Sie dort tun, geht auf Sendung.</translation>
    </message>
    <message>
        <source>Connect to an address</source>
        <translation>Mit Adresse verbinden</translation>
    </message>
    <message>
        <source>Name any one unit, and the rest are found from it.</source>
        <translation>Nennen Sie ein beliebiges Gerät; die übrigen werden von dort aus gefunden.</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>host, host:port or flexilink://host</source>
        <translation>Host, Host:Port oder flexilink://Host</translation>
    </message>
    <message>
        <source>Listener&apos;s community</source>
        <translation>Community des Beobachters</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>SNMPv3…</source>
        <translation>SNMPv3…</translation>
    </message>
    <message>
        <source>Connect as an SNMPv3 user, or give every role its credential</source>
        <translation>Als SNMPv3-Benutzer verbinden oder jeder Rolle ihre Zugangsdaten geben</translation>
    </message>
    <message>
        <source>Open a recent site</source>
        <translation>Zuletzt verwendet</translation>
    </message>
    <message>
        <source>Sites that you save or open, and addresses that you connect to, will be listed here.</source>
        <translation>Hier erscheinen Standorte, die Sie speichern oder öffnen, und Adressen, mit denen Sie sich verbinden.</translation>
    </message>
    <message>
        <source>Recent sites</source>
        <translation>Letzte Standorte</translation>
    </message>
    <message>
        <source>Open a site or network file…</source>
        <translation>Standort oder Netzdatei öffnen…</translation>
    </message>
    <message>
        <source>Type the address of a unit first.</source>
        <translation>Geben Sie zuerst die Adresse eines Geräts ein.</translation>
    </message>
    <message>
        <source>Find a fault in it</source>
        <translation>Darin einen Fehler suchen</translation>
    </message>
    <message>
        <source>Open the demo with its FM transmitter silent</source>
        <translation>Die Demo mit stillem UKW-Sender öffnen</translation>
    </message>
    <message>
        <source>Use this computer</source>
        <translation>Diesen Computer nutzen</translation>
    </message>
    <message>
        <source>Its sound card becomes a unit, with meters, a mixer and a silence alarm. Nothing reaches an output until you wire it.</source>
        <translation>Seine Soundkarte wird zu einem Gerät mit Pegelanzeigen, Mischer und Stillealarm. Nichts erreicht einen Ausgang, bevor Sie ihn verdrahten.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StatusStrip</name>
    <message>
        <source>Crawl progress</source>
        <translation>Fortschritt der Netzsuche</translation>
    </message>
    <message>
        <source>crawl cancelled</source>
        <translation>Netzsuche abgebrochen</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Resume the crawl</source>
        <translation>Netzsuche fortsetzen</translation>
    </message>
    <message>
        <source>Cancel the crawl</source>
        <translation>Netzsuche abbrechen</translation>
    </message>
    <message numerus="yes">
        <source>%Ln units</source>
        <translation>
            <numerusform>%Ln Gerät</numerusform>
            <numerusform>%Ln Geräte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln offline</source>
        <translation>
            <numerusform>%Ln offline</numerusform>
            <numerusform>%Ln offline</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln lost</source>
        <translation>
            <numerusform>%Ln verloren</numerusform>
            <numerusform>%Ln verloren</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unreached</source>
        <translation>
            <numerusform>%Ln nicht erreicht</numerusform>
            <numerusform>%Ln nicht erreicht</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>trying %Ln more</source>
        <translation>
            <numerusform>noch %Ln zu prüfen</numerusform>
            <numerusform>noch %Ln zu prüfen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StoreDialog</name>
    <message>
        <source>Store a preset</source>
        <translation>Preset speichern</translation>
    </message>
    <message>
        <source>A preset holds settings, wires and calls as they are now. It leaves out names, readings and actions.</source>
        <translation>Ein Preset enthält Einstellungen, Leitungen und Verbindungen im jetzigen Stand. Namen, Messwerte und Aktionen gehören nicht dazu.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation>Ganzer Standort</translation>
    </message>
    <message>
        <source>Every block</source>
        <translation>Alle Blöcke</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Reading the units…</source>
        <translation>Geräte werden gelesen…</translation>
    </message>
    <message>
        <source>Not stored, for want of an answer: %1.</source>
        <translation>Mangels Antwort nicht gespeichert: %1.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::TakePane</name>
    <message>
        <source>from %1</source>
        <translation>von %1</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>Abwählen</translation>
    </message>
    <message>
        <source>Clear destination</source>
        <translation>Ziel trennen</translation>
    </message>
    <message>
        <source>Options for new calls</source>
        <translation>Optionen neuer Verbindungen</translation>
    </message>
    <message>
        <source>Armed crosspoints and results</source>
        <translation>Vorgewählte Koppelpunkte und Ergebnisse</translation>
    </message>
    <message>
        <source>Armed: %1</source>
        <translation>Vorgewählt: %1</translation>
    </message>
    <message>
        <source>Nothing armed</source>
        <translation>Nichts vorgewählt</translation>
    </message>
    <message>
        <source>Take</source>
        <translation>Take</translation>
    </message>
    <message>
        <source>Connects everything that is armed (Enter).</source>
        <translation>Schaltet alles Vorgewählte (Eingabetaste).</translation>
    </message>
    <message>
        <source>Choose a destination first.</source>
        <translation>Wählen Sie zuerst ein Ziel.</translation>
    </message>
    <message>
        <source>Ends the call to %1.</source>
        <translation>Trennt die Verbindung zu %1.</translation>
    </message>
    <message>
        <source>Replaces %1.</source>
        <translation>Ersetzt %1.</translation>
    </message>
    <message>
        <source>Take %1</source>
        <comment>a count of armed crosspoints</comment>
        <translation>Take (%1)</translation>
    </message>
    <message>
        <source>That input is off, so it will not be heard yet.</source>
        <translation>Dieser Eingang ist aus und daher noch nicht zu hören.</translation>
    </message>
    <message>
        <source>That input is open, so it will be heard at once.</source>
        <translation>Dieser Eingang ist offen und daher sofort zu hören.</translation>
    </message>
    <message>
        <source>Open the mixer</source>
        <translation>Mischer öffnen</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::TraceStrip</name>
    <message>
        <source>Silent</source>
        <translation>Still</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Signal path</source>
        <translation>Signalweg</translation>
    </message>
    <message>
        <source>End trace</source>
        <translation>Verfolgung beenden</translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation>%1 dB</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Verfolgen</translation>
    </message>
    <message>
        <source>Line up</source>
        <translation>Einpegeln</translation>
    </message>
    <message>
        <source>Set up a loopback test of this path</source>
        <translation>Einen Loopback-Test dieser Strecke vorbereiten</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::UnitPanel</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Check conformance…</source>
        <translation>Konformität prüfen…</translation>
    </message>
    <message>
        <source>Network ports</source>
        <translation>Netzports</translation>
    </message>
    <message>
        <source>Video ports</source>
        <translation>Videoports</translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>This unit sends no levels, so its meters read &quot;no metering&quot;.</source>
        <translation>Dieses Gerät sendet keine Pegel; seine Anzeigen melden daher „keine Messung“.</translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation>Eingang %1</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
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
        <translation>Nicht erreicht</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>No location</source>
        <translation>Ohne Ort</translation>
    </message>
    <message>
        <source>Nothing matches. Try fewer words, or press Esc.</source>
        <translation>Keine Treffer. Versuchen Sie weniger Wörter oder drücken Sie Esc.</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::WallCanvas</name>
    <message>
        <source>Meter wall</source>
        <translation>Pegelwand</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::WindowMenus</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Netz</translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation>A&amp;larme</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;New site…</source>
        <translation>&amp;Neuer Standort…</translation>
    </message>
    <message>
        <source>&amp;Connect to an address…</source>
        <translation>Mit Adresse &amp;verbinden…</translation>
    </message>
    <message>
        <source>&amp;Open a site or network file…</source>
        <translation>Standort oder Netzdatei ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation>&amp;Demo öffnen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save site &amp;as…</source>
        <translation>Standort speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Save as a network &amp;file…</source>
        <translation>&amp;Als Netzdatei speichern…</translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translation>Bild e&amp;xportieren…</translation>
    </message>
    <message>
        <source>&amp;Rehearse on a copy</source>
        <translation>An einer Kopie &amp;proben</translation>
    </message>
    <message>
        <source>C&amp;lose the network</source>
        <translation>Netz s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Port names…</source>
        <translation>&amp;Portnamen…</translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>Ver&amp;kleinern</translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation>&amp;Einpassen</translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation>&amp;Anordnen</translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation>&amp;Helles Design</translation>
    </message>
    <message>
        <source>&amp;Add an address…</source>
        <translation>&amp;Adresse hinzufügen…</translation>
    </message>
    <message>
        <source>&amp;Widen the scope…</source>
        <translation>Suchbereich &amp;erweitern…</translation>
    </message>
    <message>
        <source>&amp;Look again now</source>
        <translation>Jetzt &amp;neu suchen</translation>
    </message>
    <message>
        <source>&amp;Cancel the crawl</source>
        <translation>Netzsuche a&amp;bbrechen</translation>
    </message>
    <message>
        <source>C&amp;redentials…</source>
        <translation>&amp;Zugangsdaten…</translation>
    </message>
    <message>
        <source>&amp;Forget units that are not answering…</source>
        <translation>Geräte ohne Antwort &amp;vergessen…</translation>
    </message>
    <message>
        <source>&amp;Acknowledge all</source>
        <translation>Alle &amp;quittieren</translation>
    </message>
    <message>
        <source>&amp;Trace the selected block</source>
        <translation>Signal des ausgewählten Blocks &amp;verfolgen</translation>
    </message>
    <message>
        <source>&amp;End the trace</source>
        <translation>Verfolgung b&amp;eenden</translation>
    </message>
    <message>
        <source>Set up alarm &amp;blocks</source>
        <translation>Alarm&amp;blöcke einrichten</translation>
    </message>
    <message>
        <source>Set up the &amp;silence watch</source>
        <translation>&amp;Stillewächter einrichten</translation>
    </message>
    <message>
        <source>&amp;Journal</source>
        <translation>&amp;Journal</translation>
    </message>
    <message>
        <source>&amp;Keys and gestures</source>
        <translation>&amp;Tasten und Gesten</translation>
    </message>
    <message>
        <source>&amp;About Signalbox</source>
        <translation>Über &amp;Signalbox</translation>
    </message>
    <message>
        <source>About Signalbox</source>
        <translation>Über Signalbox</translation>
    </message>
    <message>
        <source>Signalbox %1
A management terminal for IEC 62379 networked audio.

Free software under the GNU General Public License, version 3 or later. Built with Qt, Net-SNMP and QCustomPlot.</source>
        <translation>Signalbox %1
Ein Management-Terminal für Audionetze nach IEC 62379.

Freie Software unter der GNU General Public License, Version 3 oder neuer. Erstellt mit Qt, Net-SNMP und QCustomPlot.</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Change r&amp;ole…</source>
        <translation>R&amp;olle wechseln…</translation>
    </message>
    <message>
        <source>Find a faul&amp;t in the demo</source>
        <translation>Fehler in der Demo suc&amp;hen</translation>
    </message>
    <message>
        <source>&amp;Use this computer</source>
        <translation>Diesen Co&amp;mputer nutzen</translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Workspace</name>
    <message>
        <source>Presets</source>
        <translation>Presets</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Netzplan</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Routing</source>
        <translation>Routing</translation>
    </message>
    <message>
        <source>Meters</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation>Loopback</translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation>Alarme</translation>
    </message>
    <message>
        <source>Alarms %L1</source>
        <translation>Alarme %L1</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Search units, ports, calls and commands</source>
        <translation>Geräte, Ports, Verbindungen und Befehle suchen</translation>
    </message>
    <message>
        <source>Search  %1</source>
        <translation>Suchen  %1</translation>
    </message>
</context>
</TS>
