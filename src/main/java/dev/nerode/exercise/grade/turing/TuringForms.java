package dev.nerode.exercise.grade.turing;

import dev.nerode.exercise.Keywords;
import dev.nerode.exercise.grade.AnswerType;
import dev.nerode.exercise.grade.Demands;
import dev.nerode.text.Feedback;
import dev.nerode.text.Text;
import dev.nerode.text.internal.Code;
import dev.nerode.theory.turing.Acceptance;
import dev.nerode.theory.turing.TuringMachine;
import dev.nerode.theory.turing.TuringMachine.Action;
import dev.nerode.theory.turing.TuringMachine.Transition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The demands on a Turing machine's form, and how an answer falls short of them. */
final class TuringForms {
  private TuringForms() {}

  static List<Text> requirements(Demands demands) {
    TuringSettings settings = TuringSettings.of(demands);
    boolean bounded = demands.answer() == AnswerType.LBA;
    List<Text> sentences = new ArrayList<>();
    if (bounded) {
      sentences.add(Text.of("turing.starts-on-marker"));
    }
    if (settings.computes()) {
      sentences.add(
          Text.of(
              settings.maxTapes() == 1
                  ? "turing.leave-result"
                  : "turing.leave-result-" + Keywords.of(settings.outputTape())));
    } else {
      sentences.add(Text.of(settings.halts() ? "turing.must-halt" : "turing.may-loop"));
    }
    if (settings.accepts() == Acceptance.ON_HALTING) {
      sentences.add(Text.of("turing.accepts-on-halting"));
    }
    if (settings.deterministic()) {
      sentences.add(Text.of("turing.must-be-deterministic"));
    }
    if (settings.quadruples()) {
      sentences.add(Text.of("turing.use-quadruples"));
    } else if (!bounded && demands.settings().has("maxTapes")) {
      sentences.add(
          Text.of(
              settings.maxTapes() == 1 ? "turing.one-tape" : "turing.most-tapes",
              settings.maxTapes()));
    }
    return sentences;
  }

  static List<Feedback> of(TuringMachine machine, TuringSettings settings) {
    List<Feedback> faults = new ArrayList<>();
    if (machine.tapes() > settings.maxTapes()) {
      faults.add(Code.WRONG_FORM.of("turing.too-many-tapes", machine.tapes(), settings.maxTapes()));
    }
    machine
        .firstChoice()
        .filter(choice -> settings.deterministic())
        .ifPresent(
            choice -> faults.add(fault(Code.NOT_DETERMINISTIC, "turing.choice", machine, choice)));
    first(machine, transition -> !machine.mayTake(transition))
        .ifPresent(
            transition ->
                faults.add(
                    fault(
                        Code.WRONG_FORM,
                        overwrites(transition)
                            ? "turing.overwrites-marker"
                            : "turing.passes-marker",
                        machine,
                        transition)));
    first(
            machine,
            transition ->
                settings.quadruples()
                    && transition.actions().stream().anyMatch(Action::writesAndMoves))
        .ifPresent(
            transition ->
                faults.add(fault(Code.WRONG_FORM, "turing.writes-and-moves", machine, transition)));
    return faults;
  }

  private static boolean overwrites(Transition transition) {
    Action action = transition.actions().get(0);
    return !action.write().equals(action.read());
  }

  private static Optional<Transition> first(TuringMachine machine, Predicate<Transition> faulty) {
    return machine.transitions().stream().filter(faulty).findFirst();
  }

  private static Feedback fault(
      Code code, String key, TuringMachine machine, Transition transition) {
    return code.of(
        key, machine.states().get(transition.from()), String.join(" ", transition.reads()));
  }
}
