package dev.nerode.lms.platform;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rule is given the IP addresses of a name, so nothing is looked up and nothing is called. */
class AddressRuleTest {
  private static final String LMS = "https://lms.example.edu";
  private static final String PUBLIC = "93.184.216.34";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PUBLIC,
        "172.15.255.255",
        "172.32.0.0",
        "100.128.0.0",
        "223.255.255.255",
        "2606:2800:220:1::1",
        "64:ff9b::5db8:d822",
        "::ffff:93.184.216.34"
      })
  void aPublicAddressIsAllowed(String ip) {
    assertEquals("allowed", verdict("", LMS + "/token", LMS, ip));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.0.0.0",
        "10.1.2.3",
        "100.64.0.1",
        "127.0.0.1",
        "127.255.0.9",
        "169.254.1.1",
        "172.16.0.0",
        "172.31.255.255",
        "192.0.0.8",
        "192.168.1.1",
        "198.19.0.1",
        "224.0.0.1",
        "255.255.255.255",
        "::",
        "::1",
        "fe80::1",
        "fd00::1",
        "ff02::1",
        "::ffff:10.0.0.1",
        "::10.0.0.1",
        "64:ff9b::a00:1",
        "2002:a00:1::",
        "2001::1",
        "2001:db8::1"
      })
  void aNameWithAnyOtherAddressIsNot(String ip) {
    assertEquals("LOCAL_HOST", verdict("", LMS + "/token", LMS, ip));
    assertEquals("LOCAL_HOST", verdict("", LMS + "/token", LMS, PUBLIC, ip));
  }

  @ParameterizedTest
  @CsvSource({
    "HTTPS://LMS.Example.edu:443/a?b=c, allowed",
    "https://lms.example.edu:8443/, FOREIGN_HOST",
    "https://lms.example.edu.other.example/, FOREIGN_HOST",
    "https://other.example/https://lms.example.edu, FOREIGN_HOST",
    "http://lms.example.edu/, LOCAL_HOST",
    "https://lms.example.edu@other.example/, BAD_ADDRESS",
    "https://lms.example.edu\\@other.example/, BAD_ADDRESS",
    "https://lms.example.edu:99999/, BAD_ADDRESS",
    "ftp://lms.example.edu/, BAD_ADDRESS",
    "//lms.example.edu/, BAD_ADDRESS",
    "'', BAD_ADDRESS"
  })
  void onlyThePlatformsOwnOriginIsCalled(String address, String expected) {
    assertEquals(expected, verdict("", address, LMS, PUBLIC));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "moodle.lan",
        "other.lan, Moodle.LAN",
        "moodle.lan:8000",
        "http://moodle.lan:8000/moodle/"
      })
  void theSettingExcusesTheHostsThatItListsAndNoMore(String setting) {
    String moodle = "http://moodle.lan:8000";
    assertEquals("allowed", verdict(setting, moodle + "/moodle/token", moodle, "10.0.0.5"));
    assertEquals("FOREIGN_HOST", verdict(setting, "http://moodle.lan:9000/", moodle, "10.0.0.5"));
    assertEquals("LOCAL_HOST", verdict(setting, LMS, LMS, "10.0.0.5"));
  }

  @Test
  void theSettingTakesIpv6WithOrWithoutBrackets() {
    assertEquals("allowed", verdict("::1", "http://[::1]:8000/", "http://[::1]:8000", "::1"));
    assertEquals("allowed", verdict("[::1]", "http://[::1]:8000/", "http://[::1]:8000", "::1"));
  }

  @ParameterizedTest
  @CsvSource({
    "https://a.example/moodle/mod/lti/c.php, https://a.example/moodle, true",
    "https://a.example/api/c?token=1, https://a.example, true",
    "https://a.example/moodle2/c.php, https://a.example/moodle, false",
    "https://a.example/moodle/%2e%2e/other/c.php, https://a.example/moodle, false",
    "https://a.example.b.example/c, https://a.example, false",
    "https://a.example/c, '', false"
  })
  void aConfigurationMustLieBelowItsIssuer(String configuration, String issuer, boolean belongs) {
    assertEquals(belongs, Invitations.belongsTo(configuration, issuer));
  }

  private static String verdict(String setting, String address, String origin, String... ips) {
    try {
      AddressRule.of(setting, host -> literals(ips)).check(address, List.of(origin));
      return "allowed";
    } catch (LmsFailure failure) {
      return failure.trouble().name();
    }
  }

  private static InetAddress[] literals(String... ips) throws UnknownHostException {
    InetAddress[] addresses = new InetAddress[ips.length];
    for (int i = 0; i < ips.length; i++) {
      addresses[i] = InetAddress.getByName(ips[i]);
    }
    return addresses;
  }
}
