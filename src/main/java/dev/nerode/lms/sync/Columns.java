package dev.nerode.lms.sync;

import com.fasterxml.jackson.databind.JsonNode;
import dev.nerode.lms.platform.LmsFailure;
import dev.nerode.lms.platform.Lti;
import dev.nerode.lms.platform.Platform;
import dev.nerode.lms.platform.Trouble;
import dev.nerode.store.Sql;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the grade column of a link whose launches have not named it. */
@Singleton
final class Columns {
  private record Link(
      String columnUrl,
      String columnsUrl,
      @Nullable String resourceLinkId,
      String key,
      String title,
      double maxPoints) {}

  private final Sql sql;
  private final GradeService service;

  Columns(Sql sql, GradeService service) {
    this.sql = sql;
    this.service = service;
  }

  /** Changes nothing in the LMS. */
  String find(Platform platform, long linkId) {
    return lookUp(platform, linkId, link(linkId)).orElseThrow(Columns::noColumn);
  }

  /**
   * Only the platform's one courier calls this. It always looks first, because a request whose
   * answer was lost may have made the column, and Moodle would make it again.
   */
  String findOrAdd(Platform platform, long linkId) {
    Link link = link(linkId);
    return lookUp(platform, linkId, link).orElseGet(() -> remember(linkId, add(platform, link)));
  }

  private Optional<String> lookUp(Platform platform, long linkId, Link link) {
    if (!link.columnUrl().isEmpty()) {
      return Optional.of(link.columnUrl());
    }
    if (link.columnsUrl().isEmpty()) {
      throw noColumn();
    }
    return service.columns(platform, link.columnsUrl()).stream()
        .filter(column -> belongs(column, link))
        .findFirst()
        .map(column -> remember(linkId, Lti.text(column, "id")));
  }

  private static boolean belongs(JsonNode column, Link link) {
    String owner = Lti.text(column, "resourceLinkId");
    return (link.resourceLinkId() == null || owner.isEmpty())
        ? Lti.text(column, "resourceId").equals(link.key())
        : owner.equals(link.resourceLinkId());
  }

  private String add(Platform platform, Link link) {
    String resourceLinkId = link.resourceLinkId();
    // No one has opened the activity, so the teacher may never have saved it.
    if (resourceLinkId == null || link.maxPoints() <= 0) {
      throw noColumn();
    }
    return service.addColumn(
        platform,
        link.columnsUrl(),
        Map.of(
            "label",
            link.title(),
            "scoreMaximum",
            link.maxPoints(),
            "resourceId",
            link.key(),
            "resourceLinkId",
            resourceLinkId));
  }

  private String remember(long linkId, String column) {
    sql.update(
        "update lti_link set column_url = ? where id = ? and column_url = ''", column, linkId);
    return column;
  }

  private Link link(long linkId) {
    return sql.first(
            Link.class,
            """
            select l.column_url, c.columns_url, l.resource_link_id, k.key, a.title, a.max_points
            from lti_link l join lti_course c on c.course_id = l.course_id
            join lti_assignment k on k.assignment_id = l.assignment_id
            join assignment a on a.id = l.assignment_id where l.id = ?""",
            linkId)
        .orElseThrow(Columns::noColumn);
  }

  private static LmsFailure noColumn() {
    return new LmsFailure(Trouble.NO_COLUMN, "");
  }
}
