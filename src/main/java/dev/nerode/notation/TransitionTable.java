package dev.nerode.notation;

import dev.nerode.notation.MachineText.Arc;
import dev.nerode.text.Text;
import dev.nerode.text.Voice;
import dev.nerode.theory.StateMachine;
import dev.nerode.theory.contextfree.Pda;
import dev.nerode.theory.regular.Nfa;
import dev.nerode.theory.transducer.Moore;
import dev.nerode.theory.turing.TuringMachine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A machine's transition table, with the start and accepting marks in the first cell of each row.
 * Cells are in the notation that we read, and never hold a tab or an unquoted bar.
 */
public record TransitionTable(List<String> header, List<List<String>> rows) {
  public TransitionTable {
    header = List.copyOf(header);
    rows = rows.stream().map(List::copyOf).toList();
  }

  public static TransitionTable of(StateMachine machine, Voice voice) {
    MachineText text = new MachineText(machine, voice, false);
    List<String> columns = columns(text);
    List<Map<String, List<Arc>>> arcs = new ArrayList<>();
    text.names.forEach(name -> arcs.add(new HashMap<>()));
    text.arcs.forEach(
        arc ->
            arcs.get(arc.from())
                .computeIfAbsent(arc.reads(), unseen -> new ArrayList<>())
                .add(arc));
    Set<String> taken =
        machine.states().stream().map(Spelling::stateName).collect(Collectors.toSet());
    List<List<String>> rows = new ArrayList<>();
    for (int state = 0; state < text.names.size(); state++) {
      List<String> row = new ArrayList<>();
      row.add(
          (text.starts.contains(state) ? "→" : "")
              + (text.accepting.contains(state) ? "*" : "")
              + text.names.get(state));
      for (String column : columns) {
        row.add(cell(arcs.get(state).getOrDefault(column, List.of()), text, taken));
      }
      if (machine instanceof Moore) {
        row.add(text.outputs.get(state));
      }
      rows.add(row);
    }
    List<String> header = new ArrayList<>(List.of("δ"));
    header.addAll(columns);
    if (machine instanceof Moore) {
      header.add(Text.of("notation.output-column").in(voice));
    }
    return new TransitionTable(header, rows);
  }

  /**
   * The alphabet and then whatever else is read; for a stack or several tapes, just what is read.
   */
  private static List<String> columns(MachineText text) {
    Set<String> columns = new LinkedHashSet<>();
    boolean compound =
        text.machine instanceof Pda
            || (text.machine instanceof TuringMachine turing && turing.tapes() > 1);
    if (!compound) {
      text.machine.alphabet().asList().forEach(symbol -> columns.add(Quoting.symbol(symbol)));
    }
    text.arcs.stream().map(Arc::reads).sorted().forEach(columns::add);
    return List.copyOf(columns);
  }

  private static String cell(List<Arc> arcs, MachineText text, Set<String> taken) {
    boolean tuples = text.machine instanceof Pda || text.machine instanceof TuringMachine;
    List<String> results =
        arcs.stream()
            .sorted(Comparator.comparingInt(Arc::to))
            .map(arc -> text.names.get(arc.to()) + arc.effect())
            .map(result -> tuples ? "(" + result + ")" : result)
            .toList();
    if (!(text.machine instanceof Nfa)) {
      return results.isEmpty() ? "-" : String.join(", ", results);
    }
    String set = results.isEmpty() ? "∅" : "{" + String.join(",", results) + "}";
    // Where a state has the name of this very set, the braces would name that state.
    return !taken.contains(Spelling.stateName(set))
        ? set
        : results.isEmpty() ? "-" : String.join(", ", results);
  }
}
