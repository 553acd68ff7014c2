package dev.nerode.lms.platform;

import dev.nerode.store.Input;
import dev.nerode.text.Text;

/** Why a call to an LMS did not do its job, and whether trying again can help. */
public enum Trouble {
  UNREACHABLE(Remedy.REST_PLATFORM),
  NO_ANSWER(Remedy.REST_PLATFORM),
  THROTTLED(Remedy.REST_PLATFORM),
  NO_TOKEN(Remedy.REST_PLATFORM),
  /** The LMS cannot fetch our public keys. */
  KEYS_BLOCKED(Remedy.REST_PLATFORM),
  LMS_ERROR(Remedy.RETRY),
  UNREADABLE(Remedy.RETRY),
  NOT_ALLOWED(Remedy.RETRY),
  FOREIGN_HOST(Remedy.RETRY),
  LOCAL_HOST(Remedy.RETRY),
  /** The LMS holds a score with a later time. */
  OUT_OF_ORDER(Remedy.RETRY),
  UNPUBLISHED(Remedy.RETRY),
  NO_COLUMN(Remedy.RETRY),
  BAD_ADDRESS(Remedy.NONE),
  NOT_ENROLLED(Remedy.NONE),
  NOT_FROM_LMS(Remedy.NONE),
  CONCLUDED(Remedy.NONE),
  GONE(Remedy.NONE),
  REFUSED(Remedy.NONE);

  /** What to do about a grade that met a trouble. */
  public enum Remedy {
    /** It would be the same for every grade, so all of them wait. */
    REST_PLATFORM,
    RETRY,
    /** It will not pass by itself. */
    NONE
  }

  private final Remedy remedy;

  Trouble(Remedy remedy) {
    this.remedy = remedy;
  }

  public Remedy remedy() {
    return remedy;
  }

  public Text text(String detail) {
    return Text.of("lms.trouble-" + Input.keyword(this), detail);
  }
}
