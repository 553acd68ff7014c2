package dev.nerode.text.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NamesTest {
  private static final List<String> IN_ORDER =
      List.of(
          "Abad",
          "Alvarez",
          "álvarez",
          "Ávila",
          "Azaña",
          "Çelik",
          "de la Cruz",
          "Delgado",
          "García Pérez",
          "García-Ruiz",
          "Garcías",
          "Group 2",
          "Group 10",
          "Łukasz",
          "Munzer",
          "Muñoz",
          "Nuñez",
          "Nyberg",
          "Ñandú",
          "Oakley",
          "O’Brien",
          "Ødegaard",
          "Olmo",
          "¿Qué?",
          "Straße",
          "Strauss",
          "Zapata",
          "Иванов",
          "王");

  @Test
  void namesSortAsPeopleExpectWhetherComposedOrNot() {
    for (Normalizer.Form form : List.of(Normalizer.Form.NFC, Normalizer.Form.NFD)) {
      List<String> shuffled = new ArrayList<>(IN_ORDER);
      Collections.shuffle(shuffled, new Random(1));
      assertEquals(IN_ORDER, Names.sorted(shuffled, name -> Normalizer.normalize(name, form)));
    }
  }

  @Test
  void equalNamesKeepTheirOrder() {
    List<String> same = List.of("JOSE\u0301", "José", "josé");
    assertEquals(same, Names.sorted(same, name -> name));
  }
}
