package dev.nerode.course.roster;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The columns of a roster, with the titles that Moodle, Canvas and people give them. */
enum Heading {
  USERNAME(
      "username|user|login|loginid|sisloginid|netid|(nombrede)?usuario|iddeiniciodesesion(del?)?(sis)?"),
  EMAIL("e?mail(address)?|(direccion(de)?)?correo(electronico)?|direccionemail"),
  FIRST_NAME("firstnames?|givennames?|forename|nombres?|nombredepila"),
  LAST_NAME("lastnames?|surnames?|familyname|apellidos?|primerapellido|apellido1"),
  SECOND_LAST_NAME("segundoapellido|apellido2"),
  NAME(
      "name|fullname|student|studentname|nombrecompleto|nombreyapellidos?|apellidos?y?nombre|alumno|estudiante"),
  STUDENT_NUMBER(
      "idnumber|sisuserid|userid|studentid|studentnumber|numerodeid|iddeusuario(del?)?sis|matricula|dni|nia|niu|expediente"),
  /** Canvas's own number in its gradebook; anywhere else, the student's. */
  ID("id"),
  SECTION("sections?|groups?|grupos?|seccion"),
  ROLE("roles?|rol"),
  STATUS("status|estado");

  private final String titles;

  Heading(String titles) {
    this.titles = titles;
  }

  static Optional<Heading> titled(String title) {
    String key = key(title);
    return Stream.of(values()).filter(heading -> key.matches(heading.titles)).findFirst();
  }

  /** Only the letters and digits, without accents or case. */
  static String key(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9@]", "");
  }
}
