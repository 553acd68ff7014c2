package dev.nerode.web;

import dev.nerode.account.User;
import dev.nerode.course.Courses;
import dev.nerode.course.authoring.Banks;
import dev.nerode.http.Caller;
import dev.nerode.text.Lang;
import dev.nerode.text.Voice;
import io.vertx.core.Context;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import jakarta.persistence.PersistenceException;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Who asks for a page, and how they want to see it. */
@Named("visitor")
@RequestScoped
public class Visitor {
  static final String LANG_COOKIE = Caller.LANG_COOKIE;
  static final String THEME_COOKIE = "nerode-theme";
  static final List<String> THEMES = List.of("auto", "light", "dark");

  private final RoutingContext request;
  private final Caller caller;
  private final Courses courses;
  private final Banks banks;
  private final boolean openPractice;
  private @Nullable Voice notation;

  Visitor(
      RoutingContext request,
      Caller caller,
      Courses courses,
      Banks banks,
      @ConfigProperty(name = "nerode.practice") boolean openPractice) {
    this.request = request;
    this.caller = caller;
    this.courses = courses;
    this.banks = banks;
    this.openPractice = openPractice;
  }

  public Lang lang() {
    return caller.lang();
  }

  public Voice voice() {
    return notation == null
        ? Voice.of(lang())
        : new Voice(lang(), notation.emptyWord(), notation.union());
  }

  /** Uses a course's signs for the rest of this request. The language stays the visitor's. */
  public void speak(Voice ofCourse) {
    notation = ofCourse;
  }

  public String theme() {
    return caller.cookie(THEME_COOKIE).filter(THEMES::contains).orElse("auto");
  }

  public List<String> themes() {
    return THEMES;
  }

  public boolean isSignedIn() {
    return caller.find().isPresent();
  }

  public boolean mayPractise() {
    return openPractice || isSignedIn();
  }

  /** Asks for a sign-in, unless practice is open to all. */
  public void requirePractice() {
    if (!openPractice) {
      caller.user();
    }
  }

  /** Tells this visitor from others, when they take turns at the processors. */
  public Object who() {
    return caller.find().<Object>map(User::id).orElseGet(caller::address);
  }

  public String name() {
    return caller.user().name();
  }

  public boolean isTeacher() {
    return is(courses::teaches);
  }

  public boolean isAuthor() {
    return is(banks::isAuthor);
  }

  /** An error page must be drawn even where the database cannot be asked. */
  private boolean is(Predicate<User> such) {
    try {
      return !Context.isOnEventLoopThread() && caller.find().filter(such).isPresent();
    } catch (PersistenceException databaseAway) {
      return false;
    }
  }

  public boolean isAdmin() {
    return caller.find().filter(User::admin).isPresent();
  }

  /** The address that shows this page again; the home page if it came from a form. */
  public String here() {
    return request.request().method().equals(HttpMethod.GET)
        ? Redirects.local(request.request().uri())
        : "/";
  }

  /** The value of {@code aria-current} for a link to the part of the site below that path. */
  public String current(String path) {
    String shown = request.normalizedPath();
    return String.valueOf(
        shown.equals(path) || (!path.equals("/") && shown.startsWith(path + "/")));
  }
}
