package dev.nerode.course.authoring;

/**
 * A bank as one user sees it.
 *
 * @param name begins the ids of its exercises, and never changes
 * @param owner the owner's name
 * @param mine whether the user owns it, and so may change it
 */
public record AuthorBank(
    long id, String name, String title, boolean shared, String owner, boolean mine, int exercises) {
  /** Begins every bank's name, and no bundled topic. */
  static final String MARK = "@";

  public String idOf(String path) {
    return name + "/" + path;
  }

  /** What follows the bank's name in the id of one of its exercises. */
  public static String pathOf(String exerciseId) {
    return exerciseId.substring(exerciseId.indexOf('/') + 1);
  }
}
