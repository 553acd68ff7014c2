package dev.nerode.notation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A set of names that can be found in a text that has no spaces between them. It is a trie. */
public final class Lexicon {
  private record Branch(int node, char letter) {}

  private final Map<Branch, Integer> children = new HashMap<>();
  private final BitSet ends = new BitSet();

  public void add(String name) {
    Limits.NAME.check(name.length());
    int node = 0;
    for (int at = 0; at < name.length(); at++) {
      node =
          children.computeIfAbsent(
              new Branch(node, name.charAt(at)), unseen -> children.size() + 1);
    }
    Limits.LENGTH.check(children.size());
    ends.set(node);
  }

  /** The names that begin at that index, the longest first. */
  public List<String> at(String text, int from) {
    List<String> names = new ArrayList<>();
    Integer node = 0;
    for (int at = from; at < text.length(); at++) {
      node = children.get(new Branch(node, text.charAt(at)));
      if (node == null) {
        break;
      }
      if (ends.get(node)) {
        names.add(0, text.substring(from, at + 1));
      }
    }
    return names;
  }
}
