<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en_GB">
<context>
    <name>AddressText</name>
    <message>
        <source>The object identifier in the address is cut short or malformed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address does not end with exactly one BER value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address type %1 takes %2 octets, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address, or a part of it, is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A locator may not itself be of type 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>4 or 8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 to 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 to 20</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address type %1 is reserved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>block %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IPv4 subnet %1 with mask %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1 of protocol %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>address %1 in domain %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>empty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit whose %1 is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the resource whose %1 is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>URL %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NetBIOS name &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NetBIOS group &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NSAP %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NSAP prefix %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E.164 number %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>service &quot;%1&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address ends inside its locator.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Aes3Text</name>
    <message>
        <source>Not indicated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50/15 µs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ITU-T J.17</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Primary and secondary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One channel at twice the rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Multichannel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User-defined or reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Content</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not linear PCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear PCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CRC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Correct</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong: the other fields may be damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, pulled down by 1/1.001</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Professional</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Emphasis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlocked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alignment level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-20 dBFS (SMPTE RP155)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>-18 dBFS (EBU R68)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Origin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consumer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copyright</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not asserted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asserted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel status takes 24 octets, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None received</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>AlarmWords</name>
    <message>
        <source>Unit lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence (terminal)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot convert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over full scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AES3 invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample slips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit restarted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ArgumentsText</name>
    <message>
        <source>%1 must be a whole number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a number from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a command: &quot;signalboxctl --help&quot; lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command: &quot;signalboxctl --help&quot; lists them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: see &quot;signalboxctl %2 --help&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Catalogue</name>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transport</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Validity error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phantom power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phantom voltage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples inserted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples dropped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prepared level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply staged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staged gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staged phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main level at start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main level at stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main fade time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip level at start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip level at stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip fade time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Skip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sequence name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Attack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make-up gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Convert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conversion error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watches for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warn after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Armed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mapped format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no object called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has the wrong index: write %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manufacturer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Product</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Up-time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Management call limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Privilege</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserved calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link state</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partner address type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Package size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Package rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source address type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Times connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listener</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Best</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point to point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peer group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shared media</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tunnel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready to connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connection requested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Terminating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inactive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call proceeding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Received offer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accepted offer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reservation requested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transferred</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CauseText</name>
    <message>
        <source>No such source at that address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No route to the transit network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No route to the other unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel is not acceptable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displaced by another call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Displaced by another call, for which the channel is reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cleared normally</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port is busy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other unit is not responding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other unit did not accept the call in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other unit is absent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call was rejected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address has changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redirected to another address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rejected by a feature of the other unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The route loops or is too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The other unit is out of order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address is malformed or incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A requested facility was refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cleared, with no reason given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No capacity is free on the route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A link on the route is down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A temporary failure in the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A switch is congested</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The requested channel is not available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocked by a connection of higher privilege</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit has run out of resources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The quality of service is not available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The facility is not subscribed to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outgoing calls are barred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incoming calls are barred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call is not authorised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format is not available at present</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service is not available</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The facility is not implemented</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service is not implemented</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call is not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source and the destination are incompatible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signalling message was invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The request lacks something that it needs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signalling message was of an unknown type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signalling element was of an unknown type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signalling element was invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signalling message did not fit the state of the call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call timed out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signalling error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A failure in another network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Q.850 cause %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cause of the maker&apos;s own (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Caution</name>
    <message>
        <source>No call is known to cross it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls that cross it: %1, of which important: %2. The unit reroutes those that it can, and ends the rest. Drain the port first to move them safely.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phantom power can damage ribbon microphones and unbalanced equipment, and switching it makes a loud thump. Close the fader first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch phantom power on for %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch phantom power off for %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A microphone that needs it will go silent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the phantom power of %1 to %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change the state of this call on %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every destination that it feeds from here may lose its audio.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ChartText</name>
    <message>
        <source>%1, earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum of the tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impulse response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ClipText</name>
    <message>
        <source>Sequence %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Command</name>
    <message>
        <source>%1, input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discover a network from one or more units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write objects in one request, and read them back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow levels, changes and alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Report where a unit departs from the standards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run reference units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a preset, compare the plant with it, or recall it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect a source to a destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the call to a destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List calls and their routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow a signal upstream, and say where it stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export or import port names as CSV</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bar a network port and move its calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line up a path, and give a verdict</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure a recorded tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explain a format, or octets from a capture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the SMIv2 modules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manage IEC 62379 networked audio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 done; 1 refused, failed or different; 2 bad usage, value or file; 3 no answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print JSON, and nothing else, on standard output</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Comparison</name>
    <message>
        <source>The blocks of %1 have changed since the preset was stored: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 is not as it was when this was stored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phantom power changes on %1 / %2, which can harm what is plugged in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call to %1 / %2 is important, and goes off air.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was fed from a network port by no known call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not among the units found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is taken for %2 only because it has the same address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has another identifier now, and is matched by its name.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Connection</name>
    <message>
        <source>No answer from %1: the gateway is silent, or has no route to that unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer from %1: check the address and the community, since a unit ignores a wrong one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot reach %1: no host has that name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for each attempt (default: 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further attempts after the first (default: 2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow partners only in these ranges (default: those around the units named)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 found, %2 to try</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no block &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has several ports called &quot;%2&quot;: give the block&apos;s id.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 has several inputs: name one, as in %1.%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no input &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CredentialArguments</name>
    <message>
        <source>SNMP version (default: 3 with a user; else 2c, then 1 if that gets no answer)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Community (default: $SIGNALBOX_COMMUNITY, or public)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SNMPv3 user (default: $SIGNALBOX_USER)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>noAuthNoPriv, authNoPriv or authPriv (default: as the passwords given)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MD5, SHA, SHA-224, SHA-256, SHA-384 or SHA-512 (default: SHA-256)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authentication password (default: $SIGNALBOX_AUTH_PASSWORD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DES, AES, AES-192 or AES-256 (default: AES)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Privacy password (default: $SIGNALBOX_PRIV_PASSWORD)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take credentials, scope and labels from a site, and its secrets from the keychain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site&apos;s role to write with (default: its lowest above listener)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SNMP version &quot;%1&quot; is not supported: use 1, 2c or 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--role needs --site: a credential that is given by itself has whatever privilege the unit grants it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has no credential for the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No keychain holds the secret of the site&apos;s %1 role: give it with -c, or with -A and -X, or in the environment.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CredentialOptionsText</name>
    <message>
        <source>The security level must be noAuthNoPriv, authNoPriv or authPriv.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Users and their passwords need SNMP version 3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SNMP version 3 needs a user: give -u, or set SIGNALBOX_USER.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That security level needs a protocol other than &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CsvFileText</name>
    <message>
        <source>Tables (*.csv *.tsv *.txt)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>CsvText</name>
    <message>
        <source>This is a workbook. Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged: it is not the Unicode that it claims to be.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8, though the rest seems to be. Save the file again as CSV UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 opens a quotation that is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has more than one column called &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No row has the headings %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>DiagramProjection</name>
    <message>
        <source>%1, from %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, output %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, block %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phantom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bypassed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switched off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overload above %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence below %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 path open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 paths open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>staged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls not reported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Difference</name>
    <message>
        <source>%1 (%2)</source>
        <extracomment>A block&apos;s name and its id.</extracomment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, output %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 / block %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source of input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, failed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ExchangeQueue</name>
    <message>
        <source>The gateway refuses the link.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit refuses a management call in the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not take this password: it ended the call.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ExplanationText</name>
    <message>
        <source>damaged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transport: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unspecified metadata</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed part</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cell takes 48 octets, or 53 with its header, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IEC 62365 cannot pack %1 channels of %2-bit subframes in that way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 samples of %2 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, sequence number %2 (damaged), second %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, sequence number %2, second %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileCallText</name>
    <message>
        <source>A call has no key &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;from&quot; must be the name or the address of a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;block&quot; must be a block of the source that has an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;to&quot; and &quot;input&quot; must name an input of this unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source and the destination have different numbers of channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This unit cannot take another call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;calls&quot; must be a list between [ and ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FileText</name>
    <message>
        <source>%1 is a folder, not a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than %2 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds more than %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not UTF-8: save the file in that encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is not valid JSON: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds a JSON list where an object is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is another kind of file: its &quot;format&quot; is not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file needs a &quot;version&quot; that is a whole number from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has version %1 and needs a newer Signalbox; this one reads up to %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FindingText</name>
    <message>
        <source>Missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out of range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bad index</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connector to nowhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broken walk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Malformed page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page disagrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 2, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 5-1, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects: %1. Pages: %2. Findings: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Repeats that are not listed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Finds</name>
    <message>
        <source>%1 · not available now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FlowText</name>
    <message>
        <source>A route identifier takes 13 octets, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A call reference may not be zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>call %1 of %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all routes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>route %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow identifier takes 16 octets, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow reference zero with the direction bit set is reserved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, all flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, flow %2 towards the owner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, flow %2 away from the owner</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FormatText</name>
    <message>
        <source>Any format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analogue</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear PCM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MPEG-1 layer 2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MPEG-1 layer 3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enhanced apt-X</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invalid audio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invalid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low complexity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>main profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sample-rate-scalable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>long-term prediction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A-law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>µ-law</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A-law variant A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A-law variant B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>near-instantaneous companding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no variant %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel arrangement %1 is not defined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The format parameter %1 is too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 mono channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>M/S</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>joint stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5.1 surround</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>surround</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>surround with downmix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an audio format of IEC 62379-2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has too many parameters: &quot;%2&quot; takes at most %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1-bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kbit/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1k/%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1k</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other format (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unspecified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other transport (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>FramingText</name>
    <message>
        <source>Elements are nested more than %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An element of type %1 is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The message ends inside its header or its fixed part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The serial number of a ClearDown takes 3 octets, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>HexText</name>
    <message>
        <source>&quot;%1&quot; is not a hexadecimal digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An octet needs two hexadecimal digits, and &quot;%1&quot; has an odd number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No octets were given.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Journal</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JournalEntry</name>
    <message>
        <source>Alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Made here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen elsewhere</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JournalStore</name>
    <message>
        <source>The journal %1 is damaged, and has been left as it is. Move it away to start a new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no room for the journal %1: the disk is full, or the file has reached its limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot use the journal %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no journal, because Qt&apos;s SQLite driver is not installed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is another program&apos;s database, and has been left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The journal %1 has version %2 and needs a newer Signalbox. It has been left as it is.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>JsonReportText</name>
    <message>
        <source>The report does not say how the run was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1 of the report is incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Judge</name>
    <message>
        <source>Left and right are mixed together on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several channels are mixed together on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 carries what was sent on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left and right are swapped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels %1 and %2 are swapped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other audio or loud noise is mixed in on %1, at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dropout on %2, %3 s into the test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dropouts on %2, the first %3 s into the test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tone at %1 dBFS is clipped on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A limiter is at work on %1: a tone at %2 dBFS loses %3 dB, and comes back at %4 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A gate or an expander is at work on %1: a quiet tone loses %2 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words are cut to %1 bits on %2, with dither or noise at %3 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Words are cut to %1 bits on %2, without dither</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain is %1 on %2 (limit %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing comes back at %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response is %1 dB at %2 on %3 (limit %4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise is %1 on %2 (limit %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>THD+N is %1 on %2 (limit %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosstalk is %1 into %2 (limit %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is inverted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are inverted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2° out of phase with %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 later than %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 earlier than %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency is %1 on %2 (limit %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Samples do not come back bit for bit on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every sample comes back bit for bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency includes the sound card&apos;s buffers, and varies from run to run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stimulus begins %1 into the recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path delays the signal by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal went in at %1 kHz and came back at %2 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sender&apos;s clock is %1 ppm from the receiver&apos;s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency is %1 more than in the earlier run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency is %1 less than in the earlier run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain on %1 has moved by %2 dB since the earlier run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal returned</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>KeyText</name>
    <message>
        <source>&quot;%1&quot; must be a number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read the sound file %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound file %1 is shorter than 10 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;noise&quot; must be &quot;white&quot; or &quot;pink&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A signal needs exactly one of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not an input port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a clip player.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each sequence needs a number from 1 up, and a list of tracks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a mixer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold block ids and values between { and }.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; of block %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;selectors&quot; must list the block ids of mixers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: A selector&apos;s levels are 0 or -20000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;cells&quot; must hold names and values between { and }.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;subframeBits&quot; must be 8, 16, 24, 32 or 48, and leave room for the sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;profile&quot; must be &quot;standard&quot;, &quot;hardware&quot; or &quot;legacy-hardware&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hardware&apos;s profile needs the layout &quot;published&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The hardware&apos;s profile has ports only, and block %1 is not one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>KeyringText</name>
    <message>
        <source>&quot;%1&quot; has no place here: a site file holds no secrets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;kind&quot; must be &quot;public&quot;, &quot;community&quot; or &quot;user&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The role must be listener, operator, supervisor or maintenance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;credentials&quot; must be a list between [ and ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That role is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credential %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Launch</name>
    <message>
        <source>See, meter and route an IEC 62379 audio network.
An address is read with the community in SIGNALBOX_COMMUNITY, or else &quot;public&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A site to open, a network file to run, or the addresses of units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the demo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start in this view, such as map, unit, routing or meters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the unit with this name or address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select this block of the unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the dark or the light theme this time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the window, as in 1366x768.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wait for the crawl and the first levels, save the window and exit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print this help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the demo, one file, or addresses, but not a mixture.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A block is a number from 1 to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The theme is dark or light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the size in pixels, as in 1366x768.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name of a screenshot must end in .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display. Use signalboxctl, or --screenshot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no network to show. Add --demo, a file or an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no view called &quot;%1&quot;. Choose from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit is called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LevelEntry</name>
    <message>
        <source>%1 is above the highest gain here, %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LimitText</name>
    <message>
        <source>Expected gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain within ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response within ±</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response up to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>THD+N at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosstalk at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase between channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay between channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropouts at most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bit-transparent path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analogue path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit %1 takes true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no limit called &quot;%1&quot;. The limits are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit %1 takes a number from %2 to %3, or can be turned off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A limit is written NAME=VALUE, as in thdnDb=-70, not &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band for the response has to end above where it begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither a file of limits nor one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LiveTest</name>
    <message>
        <source>Run this network file in-process, and measure it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, for the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input port, by the unit&apos;s name and the port&apos;s id or name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A block to pass through, here or across the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupt a destination that is in use, and put it back afterwards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only show the connections that the test would make</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play through this sound output, or &quot;default&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record from this sound input, or &quot;default&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With a sound card: crawl from this address, and connect --in to --out there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give only one of --network, --demo and a sound card.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A sound card needs both --play and --record; either may be &quot;default&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio reaches real units through a sound card: give --play and --record too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the path&apos;s two ports with --in UNIT:BLOCK and --out UNIT:BLOCK.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say where those ports are, with --network, --demo or --unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--network needs the name of a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not of the form UNIT:BLOCK.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several units are called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit is called &quot;%1&quot;. The units include: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Give --force to interrupt it for the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, and undo that afterwards. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test signal can also reach %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No route needs to be changed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>LocatorText</name>
    <message>
        <source>Addresses in domain %1 cannot be followed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An address in domain %1 takes %2 octets, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address (%1) gives neither a host nor an EUI-64.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source address (%1) does not end with a block.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MapProjection</name>
    <message>
        <source>%1, port not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Losing cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaging cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreached</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Signal stops</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shelved</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MatchingText</name>
    <message>
        <source>%1 is not among the units found.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MessageText</name>
    <message>
        <source>flow %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>synchronous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>asynchronous</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>towards the owner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>away from the owner</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>link count %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>label %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 octets, not shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, try another route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>serial %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MeterPainter</name>
    <message>
        <source>no metering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stale</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MeterText</name>
    <message>
        <source>no metering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, overloaded</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>MonitorText</name>
    <message>
        <source>The unit takes over a second to answer, so its values lag.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>NetworkFileText</name>
    <message>
        <source>&quot;%1&quot; needs an index.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not exist in the layout &quot;%2&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;layout&quot; must be &quot;published&quot;, &quot;draft&quot; or &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;objects&quot; must hold names and values between { and }.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has more than %1 objects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit has the address &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A port must be a block id from 1 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list between [ and ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has more than %1 units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another unit has the address &quot;%1&quot; too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ObjectChecker</name>
    <message>
        <source>This is not an index of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It comes as %1, and should be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It holds %1, outside %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is not UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 2, 4.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This object is mandatory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 2, 5.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It feeds block %1, which is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It comes from block %1, which is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 has no output %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After this object the walk fails, goes back or does not end.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageChecks</name>
    <message>
        <source>Part 2, 6.4.%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 2, 6.4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page says %1, and the object holds %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No page came for this block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A page came for this block, which is not there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part 2, 6.3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page uses format %1, which the format map lacks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels differ: %1 in the page, %2 in its format.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageExplainer</name>
    <message>
        <source>%1 dBFS, overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak, channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AES3 ancillary data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosspoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>number %1 in the unit&apos;s format map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 page of block %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageFeedText</name>
    <message>
        <source>The unit&apos;s status pages do not arrive. A firewall may be blocking UDP port %1 on this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit sends far more status pages than were asked for, and some are dropped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A status page could not be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PageText</name>
    <message>
        <source>The page is cut short: its %1 octets end inside an entry.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page has %1 octets, where this kind has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value at octet %1 of the page is %2, outside %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page is cut short inside its four-octet header.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The group %1 has no page %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page names block 0, which cannot exist.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ParsingText</name>
    <message>
        <source>&quot;%1&quot; is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle, such as 180.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a whole number, such as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time, such as 2030-01-31T18:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a level, such as -6dB or off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is outside the range of levels, -200 dB to +200 dB.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PdfSheet</name>
    <message>
        <source>Loopback test: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PASS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loopback test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Stimulus: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Earlier run: %1, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (fails)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Peer</name>
    <message>
        <source>The unit&apos;s SNMPv3 engine has used up its count of restarts, and must be set up again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has no SNMPv3 user called &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The authentication password or protocol of the user &quot;%1&quot; is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The privacy password or protocol of the user &quot;%1&quot; is wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not offer the user &quot;%1&quot; that level of security.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not accept this SNMPv3 request, and reports %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit answers, but not to encrypted requests: check the privacy password and protocol of the user &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit&apos;s SNMPv3 engine id or clock keeps changing. Two units may be answering at this address.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PictureText</name>
    <message>
        <source>%1 has the wrong type, and is left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is out of range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row of %1 has an index of the wrong shape, and is shown as %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Rows like it: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit shows signs of both layouts of Part 5-1, so its ports and calls are left alone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PlanText</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: A reference unit delays by at most 10 seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 must be from %3 to %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not belong to block %2, whose kind is &quot;%3&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit whose layout is &quot;none&quot; cannot have network ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: There is no such input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: There is no output %2 on a block %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 has more than %2 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 feeds block %2, but their channel counts are %3 and %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connectors make a loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: The block has no such channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A block of an unknown kind cannot be added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A block has from 1 to %1 channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A mixer has from 1 to %1 inputs.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Planner</name>
    <message>
        <source>Wire %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is in use: it carries %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot connect %1 to %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A call there is not on air, so it could not be put back. Clear it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wire there could not be put back. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an input port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an output port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Audio cannot pass through %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>block %1 of an unknown unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>block %1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Plant</name>
    <message>
        <source>Reference units need one address to listen on, since they tell it to each other.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening beyond loopback needs communities of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each privilege level needs a community of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are not %1 ports from %2 on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such reference unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 of %2 is not an input port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference units are running without audio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no cable in that port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 of %2 is not a network port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1 of %2 already has a cable.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit can have up to %1 network ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A cable cannot join a unit to itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither unit can have a network port, since their layout is &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chance of losing or damaging a cell must be from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1 (%2): %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;pulled&quot; must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has no units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two units have the identifier %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Link %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PortNames</name>
    <message>
        <source>Several units are called &quot;%1&quot;: give the address instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit here has the name or address &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; is not a whole number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; could be %2 or %3: write it in digits alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no port %2 that takes a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has too few cells.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the header: put a name that holds the separator in quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A spreadsheet has taken this name for a formula, and saved %1. Type an apostrophe before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A name cannot hold a line break or another control character.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A letter of this name was lost when the file was saved. Save it as CSV UTF-8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 gives the same port another name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as Windows-1252. Check the accented letters.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PortText</name>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PresetFileText</name>
    <message>
        <source>&quot;identifier&quot; must be 16 hexadecimal digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit needs an &quot;identifier&quot;, a &quot;name&quot; or an &quot;address&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call needs the &quot;block&quot; of its source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call needs a &quot;unit&quot;, or a &quot;sourceAddress&quot; in hexadecimal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a whole number from 1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;service&quot; must be text, and &quot;remembered&quot; true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be null, a &quot;block&quot; with its &quot;output&quot;, or a &quot;call&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a setting that a preset may hold.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs an index that begins with one of the &quot;blocks&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input &quot;%1&quot; must be one of the &quot;blocks&quot; and a number, as in &quot;3.1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold names and values between { and }.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The block &quot;%1&quot; needs an id from 1 to 65535, and a kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;units&quot; must be a list of at least one unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 It has been left alone: remove it, or choose another name.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>PresetText</name>
    <message>
        <source>%1 is not answering, so what it holds is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no settings, wires or calls there to store.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReadingTable</name>
    <message>
        <source>Carries</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its own channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ±%2 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>±%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>THD+N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≤ %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≤ %1 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Digital silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosstalk</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&lt; %1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polarity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>±%1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≤ %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>±%1 samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> samples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compression</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clipped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>≤ %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bit-transparent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RecallStep</name>
    <message>
        <source>Recall of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 / %2: %3 has been changed since, and is now %4. Going ahead makes it %5.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Remedy</name>
    <message>
        <source>Widen the scope…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give its address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try again now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to allow it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to locate it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to retry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is unreached: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A host name or an IP address, with a port if it is not 161, or flexilink://host.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crawl contacts only %1. Any address that it contacts is sent the listener&apos;s community, so add only a range that you trust, such as 10.20.0.0/16.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widen the scope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Widen</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ReportText</name>
    <message>
        <source>The name of a report ends in .pdf, .csv or .json, and &quot;%1&quot; does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stimulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>degrees</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PASS  %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL  %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RouteStep</name>
    <message>
        <source>Take to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Salvo of %1 takes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been given another source since: %2. Going ahead replaces it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call to %1 is important. Going ahead takes it off air.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What feeds %1 has been changed since.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The booking has already started or been cleared.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RouteWords</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 / %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown: the destination is lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active, not wired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; the source is lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>RunText</name>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 kHz, %3 bits, %4 Hz at -18 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the left channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the right channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>both channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channels %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sample (%2 ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 samples (%2 ms)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScaleText</name>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ScopeText</name>
    <message>
        <source>&quot;%1&quot; is not a range of addresses, such as 10.1.0.0/16.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Screenshot</name>
    <message>
        <source>Could not write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SignalPath</name>
    <message>
        <source>%1 / %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SiteFileText</name>
    <message>
        <source>&quot;%1&quot; must be a list of texts between [ and ].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In &quot;%1&quot;: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;seeds&quot; must give the address of at least one unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; must hold names and values between { and }.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SiteStorageText</name>
    <message>
        <source>Changes that had not been saved have been recovered. Save the site to keep them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has been changed since your unsaved changes were made. They are in %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 A copy from the last time that it was open is in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This site has been recovered. Save it to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since it was opened, so it has been left alone. Use &quot;Save site as&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site is too large to be opened again, so %1 has been left alone.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SocketText</name>
    <message>
        <source>UDP port %1 on %2 is in use by another program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot listen on %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SoundCardLoop</name>
    <message>
        <source>%1 failed, or was unplugged, during the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot open %1. Another program may be using it, or this one may lack permission.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SoundDeviceText</name>
    <message>
        <source>This computer has no sound card to play through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no sound card to record from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one sound output. There are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not name one sound input. There are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not take %2 channels at %3 Hz.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>SoundFileText</name>
    <message>
        <source>%1 is a folder, not a sound file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no file %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is larger than 500 MB. Cut out the part that holds the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1 as a sound file: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a sample rate of %2 Hz, outside 8 to 768 kHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ends %2 s before the stimulus does. Record for longer.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>StatusBindingText</name>
    <message>
        <source>The page is not an octet string.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The page&apos;s header disagrees with the object that carries it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Tracer</name>
    <message>
        <source>Signal reaches %1, peaking at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing on the path stops the signal, but no meter shows that it reaches %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silent from %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silent, and the cause cannot be seen: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot tell whether there is signal: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path runs in a loop through %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not answering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no block %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the path is too long to follow beyond %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing comes out of %1, and no setting explains it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is signal at %1 but none at %2, and no setting explains it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is fed from the network, and no call says from where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not connected to anything</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Carries the call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not answering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call comes from %1, on a unit that has not been found</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call from %1 failed: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call from %1 is booked for later</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call from %1 is still connecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call from %1 is up, but is not wired to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call from %1 has been cleared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the call from %1 has been cleared: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>link down at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit gives no cause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (link down: %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot convert its input to any enabled format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a network port, so trace from a block that its calls feed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a kind of block that Signalbox does not know</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no metering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no levels are coming from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>nothing at the input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>almost nothing (%1) at the input %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, and its phantom power is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the gain of %1 could not be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is down at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also, at %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has signal on input %2, which is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has signal on inputs %2, which are off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every input of %1 is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>every path of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every path off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the main fader of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not say whether it is playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the clip fader of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the threshold of %1 is down at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the make-up gain of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>TypeNames</name>
    <message>
        <source>Listener</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supervisor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mixer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Crosspoint</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip player</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Unit</name>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no output %2 on a block %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a fixed-function unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot have network ports, since its layout is &quot;none&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no block id left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no block %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>UnitAddressText</name>
    <message>
        <source>&quot;%1&quot; is not an address: write host, host:port, [IPv6]:port or flexilink://host.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no valid port: it must be from 1 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an EUI-64: write sixteen hexadecimal digits.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>UnitSummary</name>
    <message>
        <source>It has not answered since the site was opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has stopped answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot convert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Barred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit lost</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>UserWords</name>
    <message>
        <source>The protocol must be one of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An SNMPv3 user needs a name of 1 to 32 octets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SNMPv3 has no privacy without authentication.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The authentication password needs at least 8 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The privacy password needs at least 8 characters.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ValidationText</name>
    <message>
        <source>%1 needs %2 octets, and this has %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can hold %2 octets, and this needs %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a date and time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes another type of value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a valid OID.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is read-only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ValueStep</name>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This switches phantom power, which can harm what is plugged in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been changed since. Going ahead replaces that wire.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been changed since, and is now %2. Going ahead makes it %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>ValueWords</name>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 µs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1°</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole number of hundredths of a decibel is expected, such as -600.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole number of at most 32 bits is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text in quotes is expected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an OID.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WallPorts</name>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports on the wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No location</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>WiringText</name>
    <message>
        <source>That block is no longer there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would make a loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels differ: %1 from the output, %2 at the input.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::AnalyseCommand</name>
    <message>
        <source>A sound file with a steady tone in it: WAV, FLAC, AIFF and others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>THD+N</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No signal returned: there is no tone in %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::CallsCommand</name>
    <message>
        <source>List the calls that start at, pass through or end at these units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the calls of the whole network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No calls.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::CheckCommand</name>
    <message>
        <source>The unit to check: host, host:port or [IPv6]:port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Do not subscribe to status pages, and so send no Set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detail</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::ClearCommand</name>
    <message>
        <source>The destination unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its block, by id or port name, as BLOCK or BLOCK.INPUT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is cleared.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::CrawlCommand</name>
    <message>
        <source>Where to start: host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The crawl was cancelled, so the list is not whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cable from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>barred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unreached: %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units: %1. Cables: %2. Unreached: %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::DecodeCommand</name>
    <message>
        <source>format, address, page, flow, message or cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a format its OID; for a page its group (1 to 3, or its name) and then its octets; otherwise the octets, in hexadecimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a cell: 8, 16, 24, 32 (default) or 48</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a cell (default: 2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of a cell (default: temporal, or multi for more channels than a cell holds)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell has no B, C, U and V bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cell has no sequencing and protection bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an OID, such as 1.0.62379.2.2.1.3.2.2.24.48000.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot decode &quot;%1&quot;: use format, address, page, flow, message or cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a page group: use 1 (audioPorts), 2 (standardAudioBlocks) or 3 (audioAlarms).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a packing: use temporal, multi or channel.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::DrainCommand</name>
    <message>
        <source>The unit to be worked on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A network port, by id or name, or &quot;all&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot move: %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::GetCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name.index, as in aPortName.1; a name alone reads the column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can only be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no readable %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::LoopbackCommand</name>
    <message>
        <source>List the sound devices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the test signal, to play elsewhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure a recording of that signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the stimulus for a card or a file (default: 2, or the recording&apos;s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same (default: 48000, or the recording&apos;s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stimulus&apos;s word length (default: 24)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line-up tone (default: 997)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The tone that shows up limiters (default: -3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>digital (default), transparent, analogue, or a JSON file or report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change one, as in gainDb=-6 or noiseDbfs=off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say what has changed since this report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a .pdf, .csv or .json report; may be repeated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one kind of ends: --network or --demo with --in and --out; --play and --record; --write-stimulus; or --recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: there is no folder %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1. Play it into the path, record the far end, and give that to --recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no sound card.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::MibsCommand</name>
    <message>
        <source>Where to write them; it is made if need be</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::NamesCommand</name>
    <message>
        <source>Save the names, or write them to the units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with the columns unit, block and name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Include every unit that these lead to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show what would be done, and write nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither export nor import.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names that would go to %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Names saved in %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written. Rows to mend in %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not every name was written. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not sent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 different, %2 unchanged</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::PlantAudio</name>
    <message>
        <source>Block %1 is not an input port of a reference unit.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::PresetCommand</name>
    <message>
        <source>save, diff or recall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also every unit that these lead to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save only this block of the one unit, by id or port name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not something to do with a preset: use save, diff or recall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--block goes with &quot;save&quot; and one unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 stopped answering, so nothing has been saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is left out: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved. Units: %1. Values: %2. Inputs: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all of the preset was recalled. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant matches the preset.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::ServeCommand</name>
    <message>
        <source>A network file, such as &quot;crawl --json&quot; writes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serve the demo&apos;s radio station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serve a generated plant of this many units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run without the audio engine: every port reads silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first unit&apos;s UDP port (default: 16100; 0 takes free ones)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the first unit a Flexilink gateway on this port (hardware uses 35037)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen here (default: 127.0.0.1); beyond loopback, give communities too</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For listener, operator, supervisor and maintenance (or $SIGNALBOX_COMMUNITIES)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give one of a network file, --demo and --synthetic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an IP address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at most four communities, parted by commas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flexilink gateway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serving. Ctrl+C stops.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::SetCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OBJECT=VALUE, as in aMixerInputLevel.3.1=-6dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One request holds at most %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no value: write OBJECT=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The type of %1 is not known: give the object by name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs an index.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::TakeCommand</name>
    <message>
        <source>The destination unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its block, by id or port name, as BLOCK or BLOCK.INPUT</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The programme that the call belongs to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From 128 up, the window asks before disturbing it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Higher is made again sooner after a failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make the call again after a failure or restart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Book the call for this time, as in 2030-01-31T18:00</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End the call at this time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 now takes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is booked to take %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::TraceCommand</name>
    <message>
        <source>host, host:port or [IPv6]:port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An output, an alarm or any other block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit that the crawl cannot find, such as one behind a dead link</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>silent</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::app::WatchCommand</name>
    <message>
        <source>host[:port], [IPv6]:port or flexilink://host[/EUI-64]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels a second for each port (default: 1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this long (default: at Ctrl+C)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise an alarm for any output that stays below -50 dBFS this long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has restarted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CLEARED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NOT KNOWN</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has stopped answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no metering: it does not send status pages.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No levels are coming from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has gone</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::flexilink::Session</name>
    <message>
        <source>The unit could not store this, and will forget it when it restarts.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::Bench</name>
    <message>
        <source>A test is already running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting the path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Putting everything back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measuring noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identifying channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing line-up tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweeping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking headroom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input has %1 channels, and the bench measures up to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The audio has stopped: the device or the unit delivers no samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::Patcher</name>
    <message>
        <source>The destination has just been given another source.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loopback test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another change took its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not connect %1 to %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Somebody gave it another source during the test, which stays.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not as it was. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::PortListener</name>
    <message>
        <source>Cannot open %1. Another program may be using it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sound card failed, or was unplugged.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::PortLoop</name>
    <message>
        <source>This computer was too busy to keep up with the recording. Run the test again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::loopback::SignalGenerator</name>
    <message>
        <source>Line-up tone, 1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line-up tone, 997 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel identification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Log sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pink noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pseudo-random sequence</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::AlarmMonitor</name>
    <message>
        <source>The cable to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was up earlier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Annotations</name>
    <message>
        <source>%1 %2</source>
        <extracomment>A kind of block and its number: &quot;Mixer 3&quot;.</extracomment>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Calls</name>
    <message>
        <source>The call would end before it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The destination is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shows no network ports or calls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A take or a clear is already under way there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call there is locked: it needs the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no input %2 on block %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no output on block %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No source is chosen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no call to that input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channels differ: %1 from the source, %2 at the destination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sample rates differ: %1 Hz from the source, %2 Hz at the destination.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An input of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the audio outputs of %1 can be routed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That output has importance %1: it needs the %2 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot book a call: take it without a start or an end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 keeps no service, importance, priority or memory with a call: take it without them.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Changes</name>
    <message>
        <source>The unit is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has restarted, and is being read again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not an object that Signalbox knows how to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not show which layout of Part 5-1 it has, so nothing is written there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has no such object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit restarted before this was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit holds %1 instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit restarted before all of this was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit took the change, but then did not say what it holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit restarted, so this was not sent again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not answer, and may or may not have acted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit ignores this write. Check the credential for this role.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::ConformanceCheck</name>
    <message>
        <source>The unit restarted while it was being checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This host answers SNMP, but shows no IEC 62379 objects.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status pages were not asked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No status pages came, so none were checked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit shows no layout of Part 5-1, so network ports and calls were not checked.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Crawler</name>
    <message>
        <source>no answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it refuses this credential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown host name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside the scope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>known only by its EUI-64</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not the address of a unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the crawl was cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only part of the unit could be read. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Some of its partners were not followed: a crawl tries at most %1 addresses.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Drain</name>
    <message>
        <source>%1 has no network ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot bar a port, and does not say which calls pass through one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block %1 of %2 is not a network port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port could not be barred. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It no longer feeds its input, so it is left alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not safe to unplug: the unit&apos;s calls could not be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Safe to unplug: no call is left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not safe to unplug. Calls that cannot move: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not safe to unplug: calls remain whose destinations are not among the known units.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::HardwareOperation</name>
    <message>
        <source>The unit did not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit refuses to make a call: it needs an operator&apos;s password, or higher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call failed, and the unit gives no cause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit stopped answering, and may or may not have made the call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call did not connect in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not answer, and may or may not have cleared the call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call did not clear in time.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::StandardOperation</name>
    <message>
        <source>The unit does not take calls, or has no room for another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not answer the request for a call. Check the credential for this role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit restarted before the call was made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit dropped the call before it connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not start the call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call did not connect in time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The call did not clear in time.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Terminal</name>
    <message>
        <source>%1 has the same identifier, so calls may reach the wrong one.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::Unit</name>
    <message>
        <source>After %1 the unit fails, goes round in circles or lists too much, so some values may be missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This host answers SNMP, but shows no IEC 62379 objects.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::network::UnitAlarms</name>
    <message>
        <source>Its up-time began again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No answer from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the enabled formats can be made from its input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel %1; latched until a supervisor resets it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels %1; latched until a supervisor resets it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 inserted and %L2 dropped lately</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaked at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below %1, by this terminal&apos;s own watch</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::site::Journal</name>
    <message>
        <source>%1 New entries last only until this network is closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 New entries are held until they can be written.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::site::JournalRecorder</name>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, channel %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Still there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No longer known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cleared after %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shelved for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off the shelf</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refused</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed (undo or redo)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit that is not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Booked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Call</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::site::Recall</name>
    <message>
        <source>Waiting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Done</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not sent. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could not be read, and is left alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit could not be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit restarted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its source is not the preset&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The switch has nothing to change over to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That would make a loop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A later change took its place.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit holds %1 instead.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::site::Site</name>
    <message>
        <source>Your changes would not survive a crash. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no keychain to keep secrets in, so they will be asked for each time. (%1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::snmp::Session</name>
    <message>
        <source>The credential for this unit has not been entered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has restarted, so this was not written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The request is too big for the unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has no such object, or does not let this credential use it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not take that value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit does not allow this to be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit needs a higher privilege for this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit expects another type of value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is too long or too short for the unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has no such object.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit cannot take that value in its present state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit has run out of room for this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit failed part of the way through, and could not go back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit reported a failure without a cause.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit did not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too many requests are waiting for this unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The request cannot be sent from here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The request was cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmBlocksPage</name>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units time these alarms themselves, whether or not a terminal is open.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No alarm blocks to show. For a port without one, choose Silence watch above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply to selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in at least one field. Those left as they are change nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This block has no &quot;%1&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmPage</name>
    <message>
        <source>Severity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shelve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unshelve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No alarms. Each one that comes stays here until it has cleared and has been acknowledged.
To watch a port that has no alarm block, choose Silence watch above.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Say that you have seen the selected alarms (A)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep the selected alarms quiet for a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the signal upstream, to where it stops (T)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Desktop notification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no sound output, so alarms will use the system&apos;s beep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms will show like this</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This desktop shows no notifications, so alarms will only flag the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, shelved for %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmSummary</name>
    <message>
        <source>Show the alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go there</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 shelved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmsView</name>
    <message>
        <source>List</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence watch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarm pages</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Annunciator</name>
    <message>
        <source>%1 (and %2 more)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to see the alarms in Signalbox.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Binding</name>
    <message>
        <source>The unit is not answering.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BlockPalette</name>
    <message>
        <source>Channels of a new block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add block: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the selected block (Shift+Delete)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BoundEntry</name>
    <message>
        <source>Not set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;%1&quot; was not sent. Press Enter to send what you type.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BoundToggle</name>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallList</name>
    <message>
        <source>Calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show on map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls: %1, with %2 hidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No call matches the filter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no calls. Take a source to a destination to make one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a call first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter sends each value.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallOptionsForm</name>
    <message>
        <source>As before</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 to 255. From %1 up, people are asked before they disturb the call.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 to 255. After a failure, calls of higher priority reconnect sooner.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The destination makes the call again after a link failure or a restart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Importance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Priority</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remembered</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CallTable</name>
    <message>
        <source>from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>until %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>important (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>importance %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remembered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>priority %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Details</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CanvasView</name>
    <message>
        <source>The name of the picture must end in .svg or .png.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CardCanvas</name>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ChartView</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ClipPlayerPanel</name>
    <message>
        <source>Sequences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at end</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Previous track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next track</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Main</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of sequence %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select sequence %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>track %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Waiting for the unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Playing to the end of the track</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ConformanceDialog</name>
    <message>
        <source>Findings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conformance of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subject</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the unit and listening to its pages. Nothing is changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was found that departs from the standards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ConverterPanel</name>
    <message>
        <source>Input format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May convert to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot make any of the formats that are switched on, so its output is invalid. Switch on a format that it can make.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not converting: audio leaves in the format in which it arrives.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No conversion error.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CredentialEditor</name>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Community (SNMP v1, v2c)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User (SNMPv3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Community</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authentication</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Authentication password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Privacy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Privacy password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flexilink password</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only for Flexilink hardware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same as the site</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CredentialsDialog</name>
    <message>
        <source>Addresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>host or host:port of any one unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credentials for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secret not entered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>User %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Community</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: has its own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the community, or the passwords, of the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointGrid</name>
    <message>
        <source>Crosspoint paths</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointModel</name>
    <message>
        <source>Input %1 to output %2: %3, %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The staged values differ from those on air.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>L</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::CrosspointPanel</name>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity to edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select cells, type a value and press Enter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stereo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swap</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mono</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put on air</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Staged changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One to one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paths that differ from what is on air: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None. Edit under Staged to change several paths at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2 × %3)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramCanvas</name>
    <message>
        <source>Block diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete disconnects a wire. Click one first, or press Space to step through this block&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramEditor</name>
    <message>
        <source>No unit is selected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls make and remove this wire. Use the Routing view.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A call feeds this input. Clear it in the Routing view first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only reference units can gain or lose blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its settings and wires go with it, and this cannot be undone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove block…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DiagramView</name>
    <message>
        <source>Trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Follow the selected block&apos;s signal upstream (Ctrl+T)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the blocks out afresh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show everything (Ctrl+0)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a unit in the list, or double-click one on the map.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline. This is what it last reported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit lost. This is what it last reported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This unit has no blocks. Add one from the palette below.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This unit reports no blocks. Its objects are listed on the right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangement of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DifferenceTable</name>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Was</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Live</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::DrainBox</name>
    <message>
        <source>Drain unit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drain port…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Return to service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draining bars new calls and moves each present one to another route, without a break.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drain every network port of %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drain %1 on %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls to move: %1. A call that has no other route stays where it is. No new call can come this way until you return it to service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot move %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moving %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draining. Do not unplug yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No longer barred: calls may have come back since the drain.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::EndpointPicker</name>
    <message>
        <source>Unit lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Destinations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing to list. Clear the filter, or connect to units that take calls.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Fader</name>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level in dB</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Field</name>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 d %2 h</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Finder</name>
    <message>
        <source>Search results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try fewer words</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ForeignPanel</name>
    <message>
        <source>The standard does not define this type of block. It can be wired like any other, and the Objects tab shows what the unit reports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No source</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::History</name>
    <message>
        <source>Undo anyway?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo anyway?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another change was made meanwhile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not undone: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not redone: %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::HistoryPane</name>
    <message>
        <source>Span of the history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last 10 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak level of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>dBFS</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Inspector</name>
    <message>
        <source>Inspector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Controls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inspector page</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2 on %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline. These are the last values that it gave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit lost. These are the last values that it gave.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit no longer has this block.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a unit or a block to see its controls.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::JournalPage</name>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search the journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of entry</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last 24 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last 7 days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No entry matches. Try fewer words, or a longer time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing yet. Alarms and changes are listed here as they happen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The newest %L1 are shown; an export has them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entries shown: %L1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This journal is not saved: it ends when the network is closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kept for %1 days, up to %L2 entries, in %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entries exported to %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::KeyGuide</name>
    <message>
        <source>Keys and gestures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map and diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+wheel, Ctrl+0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom; fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Middle-drag, wheel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrows, Shift+arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the next card; move it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Space</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step through the card&apos;s wires or cables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a unit; choose a block&apos;s sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>F2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag from pin to pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disconnect the selected wire</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove a reference unit&apos;s block or cable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put out its overload lamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Faders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shift+drag, arrows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move finely; step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click, Enter, Esc</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arm; take all that is armed; disarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A, T, Enter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acknowledge; trace; go to the block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace the selected block, in any view</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LevelAlarmPanel</name>
    <message>
        <source>Time towards failure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No port carries this signal, so it has no meter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silence is every channel staying below %1 dBFS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overload is any channel staying above %1 dBFS.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It warns after %1 and fails after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It fails after %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Past the threshold for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Silent for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overloaded for %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failure: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not armed: it raises no alarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK: no overload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>OK: no silence</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LimiterPanel</name>
    <message>
        <source>Transfer curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In (dBFS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out (dBFS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold is unknown, so there is no curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks are held to +%1 dBFS, which is above full scale.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peaks are held to %1 dBFS.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LimitsDialog</name>
    <message>
        <source>Every sample must come back bit for bit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A limit without a tick is not checked.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::LoopbackView</name>
    <message>
        <source>Write the stimulus…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the stimulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stimulus.wav</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>WAV files (*.wav)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse a recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound files (*.wav *.flac *.aif *.aiff *.w64 *.caf);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analysing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analyse a recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MainWindow</name>
    <message>
        <source>Demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 – Signalbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> (not saved)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard what you have built?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Blocks, units or cables have been added or removed. To keep them, cancel, and save the network from the File menu.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a site or a network file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites and network files (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a network file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network files (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a picture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SVG drawings (*.svg)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG images (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name any one unit, and the rest are found from it. The listener&apos;s credential is enough to begin with; the others can follow. Secrets never go into the site&apos;s file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the address of a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter the community, or the passwords, of the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address and the community: a unit ignores a community that it does not know.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Put it right under Network, Credentials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not reach %1: %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>REHEARSAL of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site cannot be run as a copy. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>REHEARSAL. This is a copy of %1: nothing that you do here goes to air.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End rehearsal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every unit is answering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> and %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget the units that are not answering?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site is opened again without %1, as listener. A unit that returns is found again, with its layout.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapCanvas</name>
    <message>
        <source>Network map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag to another unit to add a cable.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapEditor</name>
    <message>
        <source>Add an audio unit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a switch…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add an audio unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What should it be called?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New switch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit needs a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cables can be added only between reference units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a cable between reference units can be removed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the cable at %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls that cross it will be interrupted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open its diagram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a cable to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulled out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Losing cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Damaging cells</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove cable…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MapView</name>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move on the map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hide route</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop lighting this call</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start another reference unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the messages that units send each other</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the units out afresh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show everything (Ctrl+0)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for units…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No units yet. Choose Network, then Add an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a unit to open it. Right-click a unit or a cable for more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2 has no route now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Route from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Arrangement of the map</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MatrixView</name>
    <message>
        <source>%1 (lost)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources →</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sources of %1 →</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>↓ Destinations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>↓ Destinations of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 → %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fed by %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterRow</name>
    <message>
        <source>%1, metered at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, metered before the network at %2 on %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterView</name>
    <message>
        <source>Level at %1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterWall</name>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs and outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grouping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wall is on full screen. Esc brings it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size to fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Large</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Small</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dense</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose ports…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset lamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shown, %2 hidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 shown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No port matches. Clear the filter to see them all.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no audio ports on the wall. Choose some, or connect to units that have them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave full screen</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerPanel</name>
    <message>
        <source>Show as a selector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a mixer that is used as a switch. It changes only how this terminal shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-fade</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fade to next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy faders to next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets each next level to where its fader is now.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerStrip</name>
    <message>
        <source>Next</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mute %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Next level of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Muted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes back to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets the fader to off, and remembers where it was.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fader is not open.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::NetworkPortPanel</name>
    <message>
        <source>Linked to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, barred</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A barred port takes no new calls, and keeps those that it has.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calls on this port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not reported by this unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ObjectBrowser</name>
    <message>
        <source>Whole unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter by name or OID</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No object matches.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Objects shown: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ObjectTable</name>
    <message>
        <source>Not in the catalogue, so it cannot be changed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click or press F2 to change it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Panel</name>
    <message>
        <source>Output %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked controls need the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked controls need the %1 or %2 role.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PathForm</name>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupt it for the test</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sound card</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> ch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>997 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 kHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source> dBFS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The level of the last half second, which shows up limiters and clipping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loudest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tone frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Word length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No input of the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The path as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No output of the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no sound card to play through.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This computer has no sound card to record from.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, and undo that afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the stimulus, play it into the path, and record the far end. Then analyse the recording, with the settings above unchanged.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the port where the signal goes in, and the one where it comes back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect the card&apos;s output to the equipment, and that to the card&apos;s input. Turn loudspeakers down first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No route needs to be changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The input&apos;s own signal is off during the test.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test signal can also reach %1 and %2 other outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The test signal can also reach %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network has just changed. Look at the plan again.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PlacePicker</name>
    <message>
        <source>%1 (block %2)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortNamesDialog</name>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No port to show. Clear the filter, or untick Only changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that were left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import port names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export port names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port names</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the new names?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They have not been sent to the units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply 1 change</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply %L1 changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select a port and type its new name. Nothing is sent until you apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit is not answering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its name will be removed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not sent yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported: %L1 different, %L2 unchanged, %L3 left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The names that the units hold now are in %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortPanel</name>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fed by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AES3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>AES3 channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formats allowed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Microphone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock to reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent slips: the count halves every 10 seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invalid samples seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (validity error)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetList</name>
    <message>
        <source>Unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not known</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetShelf</name>
    <message>
        <source>Give the preset a name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is a preset of that name already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store preset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename preset %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete preset %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetsView</name>
    <message>
        <source>Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store a preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No presets yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>And %L1 more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store a block, a unit or the whole site, to be able to return to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a preset to see how the plant differs from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plant matches this preset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of this can be sent. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall sends %L1 of these %L2, in this order, and nothing else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall sends what is listed, in this order, and nothing else.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the units…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalling: %L1 of %L2 done.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalled. One undo takes it all back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 done. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recall %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recalled %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not all of %1 was recalled. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Update from the plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presets (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export to a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export a preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename the preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new name for %1:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 did not answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Updated %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has been left as it was. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exported %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::ResultView</name>
    <message>
        <source>%1 more, which the report lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with the last run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a saved report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last run of the same path, if there is one</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to pin a cursor, Ctrl+wheel to zoom, double-click to reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1  %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with a report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON reports (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loopback-%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF, to print (*.pdf)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV, for a spreadsheet (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>JSON, to compare with later (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PASS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAIL</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been measured yet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured at %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a path and press Run. The verdict takes about ten seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>— %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>··· Earlier, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>- - Limit</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoleSelector</name>
    <message>
        <source>Role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watches, and leaves the audio alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also takes sources and moves faders</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also renames, rewires and sets up processing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>May do everything</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Router</name>
    <message>
        <source>Wired in the unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Armed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Possible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Needs the %1 role.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is armed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (importance %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (importance %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturb an important call?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturb %1 important calls?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cleared</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoutingView</name>
    <message>
        <source>Filter sources</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter destinations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inner blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collapse all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Expand all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also lists the blocks in the middle of each unit&apos;s own chains.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click where a source&apos;s column meets a destination&apos;s row to arm it. Enter takes all that is armed, and Esc disarms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a source and a destination, then press Take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 hidden</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No unit here takes calls yet. Connect to one that has network ports.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The filters hide everything. Clear one to see the matrix.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SelectorRow</name>
    <message>
        <source>Input %1 (no source)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Selected</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SetupPage</name>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the rows to set. Shift and Ctrl select several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 of %L2 selected.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignalDesk</name>
    <message>
        <source>Leave on the input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen to the output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play this signal at -18 dBFS in place of what %1 has, until it is stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an input of a reference unit under From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Play %1 through this computer&apos;s default sound output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose an output of a reference unit under To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listening to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignallingLog</name>
    <message>
        <source>Signalling messages</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter the signalling log</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signalling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take or clear a call, or pull a cable, to see messages here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 shown</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SignallingModel</name>
    <message>
        <source>Unreadable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Content</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SilenceWatchPage</name>
    <message>
        <source>Silence watch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This terminal times these from status pages, and only while it is open. Nothing is written to a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Release after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As it is, or %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ports to show. One that has a silence alarm of its own is under Alarm blocks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Watch selected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No metering, so it cannot be watched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On, but no levels are coming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On, and silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The threshold must be below 0 dB, and not off. -50 is usual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a whole number of seconds, from %2 to %L3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::SiteControl</name>
    <message>
        <source>Dismiss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units are not contacted until their credential has been entered. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter credentials…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credentials…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Could not reach %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline. No unit has answered yet, so this is the site as it was on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline. No unit has answered yet, so this is the site as it was last seen.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no keychain here, so secrets are asked for each time that the site is opened.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secrets go into the system&apos;s keychain when the site is saved, and never into its file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Secrets are kept in the system&apos;s keychain, and never in the site&apos;s file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credentials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units know each role by its credential. Monitoring always uses the lowest. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take role</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The site has not been saved. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signalbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to %1? Layouts, labels, meter walls and presets are kept in the site&apos;s file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StartScreen</name>
    <message>
        <source>See, meter and route an IEC 62379 audio network.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A radio station with studios, playout, master control and transmitter feeds. It runs on this computer, with real audio and real SNMP, so nothing you do there goes to air.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect to an address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name any one unit, and the rest are found from it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>host, host:port or flexilink://host</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listener&apos;s community</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SNMPv3…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect as an SNMPv3 user, or give every role its credential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a recent site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites that you save or open, and addresses that you connect to, will be listed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recent sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a site or network file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the address of a unit first.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StatusStrip</name>
    <message>
        <source>Crawl progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 lost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 unreached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>crawl cancelled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>trying %L1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resume the crawl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel the crawl</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StoreDialog</name>
    <message>
        <source>Store a preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A preset holds settings, wires and calls as they are now. It leaves out names, readings and actions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The whole site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the units…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not stored, for want of an answer: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::TakePane</name>
    <message>
        <source>from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear destination</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options for new calls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Armed crosspoints and results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Armed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing armed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connects everything that is armed (Enter).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a destination first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ends the call to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::TraceStrip</name>
    <message>
        <source>Silent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%L1 dB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal path</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>End trace</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::UnitPanel</name>
    <message>
        <source>Problems</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check conformance…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Video ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Maintenance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This unit sends no levels, so its meters read &quot;no metering&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::UnitTree</name>
    <message>
        <source>Unreached</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing matches. Try fewer words, or press Esc.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::WallCanvas</name>
    <message>
        <source>Meter wall</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::WindowMenus</name>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New site…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Connect to an address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open a site or network file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the &amp;demo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save site &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as a network &amp;file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export a picture…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rehearse on a copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;lose the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Port names…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Search</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Fit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Arrange</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Light theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add an address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Widen the scope…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Look again now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Cancel the crawl</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>C&amp;redentials…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Forget units that are not answering…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Acknowledge all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Trace the selected block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;End the trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up alarm &amp;blocks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up the &amp;silence watch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Journal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Keys and gestures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Signalbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Signalbox</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signalbox %1
A management terminal for IEC 62379 networked audio.

Free software under the GNU General Public License, version 3 or later. Built with Qt, Net-SNMP and QCustomPlot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Workspace</name>
    <message>
        <source>Presets</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Map</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Routing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loopback</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Alarms %L1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search units, ports, calls and commands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Search  %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
