package dev.nerode.lms.fake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.Map;
import org.jsoup.nodes.Element;

/** The little HTML that a fake LMS needs. */
final class FakePages {
  /**
   * Platform storage. It keeps each sender's values apart, and ignores the subject {@code deafTo}.
   */
  static final String STORAGE =
      """
      <!doctype html><script>
      const kept = new Map();
      addEventListener("message", ({data, origin, source}) => {
        const {subject, message_id, key} = data;
        if (subject === window.deafTo) return;
        if (subject === "lti.put_data") kept.set(origin + key, data.value);
        const error = subject.startsWith("lti.") ? undefined : {code: "unsupported_subject"};
        source.postMessage({subject: subject + ".response", message_id, key, value: kept.get(origin + key), error}, origin);
      });
      </script>""";

  private FakePages() {}

  /** The two frames load side by side, so the tool may be there before the storage. */
  static String course(String hint, String site) {
    return """
        <!doctype html><title>Course</title>
        <iframe id="tool" src="%s/launch?hint=%s" width="1000" height="750"></iframe>
        <iframe name="post_message_forwarding" src="%s/storage" hidden></iframe>"""
        .formatted(site, URLEncoder.encode(hint, UTF_8), site);
  }

  /** Its title becomes the subject of the message that the frame sends it. */
  static String frame(String address) {
    return "<!doctype html><script>onmessage = ({data}) => document.title = data.subject</script>"
        + new Element("iframe").attr("src", address);
  }

  static String form(String action, Map<String, String> fields) {
    Element form = new Element("form").attr("method", "post").attr("action", action);
    fields.forEach(
        (name, value) ->
            form.appendElement("input")
                .attr("type", "hidden")
                .attr("name", name)
                .attr("value", value));
    return "<!doctype html>" + form + "<script>document.forms[0].submit()</script>";
  }
}
