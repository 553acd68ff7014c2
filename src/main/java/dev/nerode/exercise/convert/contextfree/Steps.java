package dev.nerode.exercise.convert.contextfree;

import dev.nerode.exercise.Block;
import dev.nerode.exercise.convert.Conversion;
import dev.nerode.theory.Machine;
import dev.nerode.theory.contextfree.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/** What the worked methods of this package share. */
final class Steps {
  private Steps() {}

  static Conversion none(Machine machine) {
    return new Conversion(machine, List.of());
  }

  /** A title, what is done, and the machine that results. */
  static Conversion titled(String title, Machine result, Block... how) {
    List<Block> blocks = new ArrayList<>(List.of(Block.heading(title)));
    blocks.addAll(List.of(how));
    blocks.add(Block.figure(result));
    return new Conversion(result, blocks);
  }

  /** As {@code {S, A}}. */
  static String set(Collection<? extends Symbol> symbols) {
    return symbols.stream().map(Symbol::name).collect(Collectors.joining(", ", "{", "}"));
  }
}
