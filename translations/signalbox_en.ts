<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en_GB" sourcelanguage="en_GB">
<context>
    <name>DiagramProjection</name>
    <message numerus="yes">
        <source>%n paths open</source>
        <translation>
            <numerusform>%n path open</numerusform>
            <numerusform>%n paths open</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>FormatText</name>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>Judge</name>
    <message numerus="yes">
        <source>%n dropouts on %1, the first %2 s into the test</source>
        <translation>
            <numerusform>%n dropout on %1, %2 s into the test</numerusform>
            <numerusform>%n dropouts on %1, the first %2 s into the test</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>RunText</name>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::AlarmSummary</name>
    <message numerus="yes">
        <source>%Ln alarms</source>
        <translation>
            <numerusform>%Ln alarm</numerusform>
            <numerusform>%Ln alarms</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln new</source>
        <translation>
            <numerusform>%Ln new</numerusform>
            <numerusform>%Ln new</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln shelved</source>
        <translation>
            <numerusform>%Ln shelved</numerusform>
            <numerusform>%Ln shelved</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Annunciator</name>
    <message numerus="yes">
        <source>%1 (and %Ln more)</source>
        <translation>
            <numerusform>%1 (and %Ln more)</numerusform>
            <numerusform>%1 (and %Ln more)</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::BlockPalette</name>
    <message numerus="yes">
        <source>%n channels</source>
        <translation>
            <numerusform>%n channel</numerusform>
            <numerusform>%n channels</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MainWindow</name>
    <message numerus="yes">
        <source>%1 and %Ln more</source>
        <translation>
            <numerusform>%1 and %Ln more</numerusform>
            <numerusform>%1 and %Ln more</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MeterWall</name>
    <message numerus="yes">
        <source>%Ln shown</source>
        <translation>
            <numerusform>%Ln shown</numerusform>
            <numerusform>%Ln shown</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln hidden</source>
        <translation>
            <numerusform>%Ln hidden</numerusform>
            <numerusform>%Ln hidden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::MixerPanel</name>
    <message numerus="yes">
        <source>The fade will move %Ln faders, each to its arrow.</source>
        <translation>
            <numerusform>The fade will move %Ln fader to its arrow.</numerusform>
            <numerusform>The fade will move %Ln faders, each to its arrow.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::NetworkPortPanel</name>
    <message numerus="yes">
        <source>and %Ln more</source>
        <translation>
            <numerusform>and %Ln more</numerusform>
            <numerusform>and %Ln more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PathForm</name>
    <message numerus="yes">
        <source>Only closed faders keep it from %Ln other outputs.</source>
        <translation>
            <numerusform>Only closed faders keep it from %Ln other output.</numerusform>
            <numerusform>Only closed faders keep it from %Ln other outputs.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PortNamesDialog</name>
    <message numerus="yes">
        <source>Apply %Ln changes</source>
        <translation>
            <numerusform>Apply %Ln change</numerusform>
            <numerusform>Apply %Ln changes</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::PresetList</name>
    <message numerus="yes">
        <source>%Ln differences</source>
        <translation>
            <numerusform>%Ln difference</numerusform>
            <numerusform>%Ln differences</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RecallPane</name>
    <message numerus="yes">
        <source>And %Ln more.</source>
        <translation>
            <numerusform>And %Ln more.</numerusform>
            <numerusform>And %Ln more.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::Router</name>
    <message numerus="yes">
        <source>Disturb %Ln important calls?</source>
        <translation>
            <numerusform>Disturb an important call?</numerusform>
            <numerusform>Disturb %Ln important calls?</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::RoutingView</name>
    <message numerus="yes">
        <source>%Ln hidden</source>
        <translation>
            <numerusform>%Ln hidden</numerusform>
            <numerusform>%Ln hidden</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>signalbox::widgets::StatusStrip</name>
    <message numerus="yes">
        <source>%Ln units</source>
        <translation>
            <numerusform>%Ln unit</numerusform>
            <numerusform>%Ln units</numerusform>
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
            <numerusform>%Ln lost</numerusform>
            <numerusform>%Ln lost</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln unreached</source>
        <translation>
            <numerusform>%Ln unreached</numerusform>
            <numerusform>%Ln unreached</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>trying %Ln more</source>
        <translation>
            <numerusform>trying %Ln more</numerusform>
            <numerusform>trying %Ln more</numerusform>
        </translation>
    </message>
</context>
</TS>
