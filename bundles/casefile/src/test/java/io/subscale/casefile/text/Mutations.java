package io.subscale.casefile.text;

import java.util.Random;

/** Damages a text as a slip of the hand or a broken copy would. */
public final class Mutations {
    private static final String CHARACTERS = "[]{}()\"'=,.;#\\\n\t -+*^_019eExtuy";

    private Mutations() {}

    public static String of(String text, Random random) {
        StringBuilder damaged = new StringBuilder(text);
        for (int count = 1 + random.nextInt(3); count > 0 && !damaged.isEmpty(); count--) {
            int at = random.nextInt(damaged.length());
            int end = Math.min(damaged.length(), at + 1 + random.nextInt(20));
            char character = CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
            switch (random.nextInt(10)) {
                case 0 -> damaged.setLength(at);
                case 1 -> damaged.delete(at, end);
                case 2 -> damaged.insert(random.nextInt(damaged.length()), damaged.substring(at, end));
                case 3, 4 -> damaged.deleteCharAt(at);
                case 5, 6 -> damaged.insert(at, character);
                default -> damaged.setCharAt(at, character);
            }
        }
        return damaged.toString();
    }
}
