package dev.nerode.theory;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class WordsTest {
  @Test
  void listsWordsShortestFirstThenByCodePoint() {
    assertEquals(List.of("", "B", "a", "BB", "Ba", "aB", "aa"), Words.upTo(2, Alphabet.of("aBa")));
  }

  @Test
  void nearMissesAreOneSlipAway() {
    assertEquals(
        List.of("a", "b", "aa", "ba", "bb", "aab", "aba", "abb", "bab"),
        Words.nearMisses("ab", Alphabet.of("ab")));
  }

  @Test
  void theRandomSequenceIsSplitMix64() {
    SeededRandom random = new SeededRandom(0);
    assertEquals(0xE220A8397B1DCDAFL, random.nextLong());
    assertEquals(0x6E789E6AA1B965F4L, random.nextLong());
  }
}
