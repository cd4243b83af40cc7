#pragma once

#include <cstdint>
#include <span>

/// Word lengths and companding. Samples stay floats throughout, which hold 24 bits exactly.
namespace signalbox::audio {

class Random;

/// The nearest two's complement word of 1 to 31 bits, clipped at full scale.
std::int32_t toWord(float sample, int bits);
float fromWord(std::int32_t word, int bits);

/// Rounds to a word length without clipping. Lengths of 0 (analogue) and above 24 change nothing.
void quantise(std::span<float> samples, int bits);
/// Clips to what a word of that length can hold; a length of 0 changes nothing.
void clip(std::span<float> samples, int bits);
/// Adds triangular noise of two steps peak to peak, which makes the rounding error independent of the signal.
void addDither(std::span<float> samples, int bits, Random& random);

/// ITU-T G.711, to and from 16-bit words.
std::uint8_t encodeALaw(int word);
int decodeALaw(std::uint8_t code);
std::uint8_t encodeMuLaw(int word);
int decodeMuLaw(std::uint8_t code);

} // namespace signalbox::audio
