package org.crankbench.study;

/** A study cannot be run, resumed or merged as it is. The message is for the user. */
public final class StudyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String path;

    public StudyException(String message) {
        this(message, "", null);
    }

    /** @param path the element or field of the model that is at fault; may be empty */
    public StudyException(String message, String path, Throwable cause) {
        super(message, cause);
        this.path = path;
    }

    /** The element or field of the model that is at fault; may be empty. */
    public String path() {
        return path;
    }

    /** The same without its path, which may also open the message. */
    StudyException withoutPlace() {
        String opening = path + ": ";
        return new StudyException(
                getMessage().startsWith(opening) ? getMessage().substring(opening.length()) : getMessage(), "", this);
    }
}
