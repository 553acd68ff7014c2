package dev.nerode.theory;

import java.util.List;

/** A set of input symbols, in code point order. */
public record Alphabet(String symbols) {
  public Alphabet {
    StringBuilder sorted = new StringBuilder();
    symbols.chars().sorted().distinct().forEach(symbol -> sorted.append((char) symbol));
    symbols = sorted.toString();
  }

  public static Alphabet of(String symbols) {
    return new Alphabet(symbols);
  }

  public int size() {
    return symbols.length();
  }

  public char symbol(int index) {
    return symbols.charAt(index);
  }

  /** The symbol's position, or -1 if it is not in this alphabet. */
  public int indexOf(char symbol) {
    return symbols.indexOf(symbol);
  }

  public boolean contains(char symbol) {
    return indexOf(symbol) >= 0;
  }

  public boolean spells(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (!contains(word.charAt(at))) {
        return false;
      }
    }
    return true;
  }

  public Alphabet union(Alphabet other) {
    return equals(other) ? this : of(symbols + other.symbols);
  }

  public List<Character> asList() {
    return symbols.chars().mapToObj(symbol -> (char) symbol).toList();
  }

  /** As <code>{a, b}</code>. */
  public String inBraces() {
    return "{" + String.join(", ", symbols.split("", 0)) + "}";
  }
}
