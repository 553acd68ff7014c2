package dev.nerode.theory;

import java.util.List;

/** A machine that can be drawn: states numbered from 0, each with a name of its own. */
public interface StateMachine extends Machine {
  List<String> states();
}
