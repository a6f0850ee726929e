package org.mudlark.io.internal.horizons;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mudlark.io.internal.text.Decimals;
import org.mudlark.io.internal.text.Lines;

/** IESX card images, 2D and 3D. Each horizon starts with a PROFILE line, which ends in the unit of Z. */
final class IesxPicks {

    private static final Pattern PROFILE = Pattern.compile("\\s*PROFILE\\s+(.*?)\\s+TYPE\\s.*?(\\S+)\\s*");

    /** X, Y, the segment and symbol, Z and the shot point, which in 3D is the crossline. OpendTect starts a card with EOD. */
    private static final Pattern CARD =
            Pattern.compile("(?:EOD)?\\s*+(\\S++)\\s++(\\S++)\\s[\\d\\s]+?\\s(-?\\d*\\.\\S++)\\s++(\\S++)(.*)");

    private static final Pattern INLINE = Pattern.compile("\\sI\\s+(\\d+)(\\s|$)");

    /** OpendTect lists attributes under each card, after a tab. */
    private static final Pattern NO_PICK = Pattern.compile("\\t.*|\\s*(SNAPPING.*|EOD\\s*)?");

    private IesxPicks() {}

    static boolean starts(String line) {
        return PROFILE.matcher(line).matches();
    }

    static void read(Lines lines, Picks picks) throws IOException {
        picks.format("IESX");
        String name = "";
        while (lines.next()) {
            String text = lines.text();
            Matcher profile = PROFILE.matcher(text);
            Matcher card = CARD.matcher(text);
            if (profile.matches()) {
                name = profile.group(1);
                picks.unit(profile.group(2));
            } else if (card.matches()
                    && IntStream.of(1, 2, 3).mapToObj(card::group).allMatch(Decimals::isNumber)) {
                Matcher inline = INLINE.matcher(card.group(5));
                picks.add(
                        name,
                        inline.find() ? Decimals.parse(inline.group(1)) : Double.NaN,
                        Decimals.parse(card.group(4)),
                        Decimals.parse(card.group(1)),
                        Decimals.parse(card.group(2)),
                        Decimals.parse(card.group(3)));
            } else if (!NO_PICK.matcher(text).matches()) {
                picks.remarks().leftOut(lines.number(), "this is not an IESX card, and is left out.");
            }
        }
    }
}
