package fluid.rdf.reader;

import java.io.Serializable;

/**
 * A row of the table {@code rejected}.
 *
 * @param position where the line starts, in words, such as "line 12" or "byte 4096"
 */
public record RejectedLine(String file, String position, String reason, String text)
    implements Serializable {}
