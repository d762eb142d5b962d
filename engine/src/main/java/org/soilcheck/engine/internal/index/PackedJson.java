package org.soilcheck.engine.internal.index;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.JsonNodeType;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.soilcheck.calc.units.Decimals;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.Shape;
import org.soilcheck.specs.text.Accents;

/** A record's JSON in a twentieth of the memory that the bound record takes, so that a million can wait their turn. */
final class PackedJson {
    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;
    private static final JsonNodeType[] KINDS = JsonNodeType.values();

    private static final List<String> WORDS = new ArrayList<>();
    private static final Map<String, Integer> WORD_NUMBERS = new HashMap<>();

    static {
        RecordType.ALL.stream().filter(RecordType::isFieldTest).forEach(type -> learn(type.shape()));
        learn("type");
    }

    private byte[] bytes;
    private int position;

    private PackedJson(byte[] bytes) {
        this.bytes = bytes;
    }

    static byte[] pack(JsonNode json) {
        PackedJson out = new PackedJson(new byte[192]);
        out.write(json);
        return Arrays.copyOf(out.bytes, out.position);
    }

    static JsonNode unpack(byte[] bytes) {
        return new PackedJson(bytes).read();
    }

    /** The names that recur in every field test are stored as numbers. */
    private static void learn(Shape shape) {
        if (shape instanceof Shape.Group group) {
            group.fields().forEach((name, field) -> {
                learn(name);
                learn(field.shape());
            });
        } else if (shape instanceof Shape.Either either) {
            learn(either.forms());
        } else if (shape instanceof Shape.Series series) {
            learn(series.element());
        }
    }

    private static void learn(String word) {
        if (WORD_NUMBERS.putIfAbsent(word, WORDS.size()) == null) {
            WORDS.add(word);
        }
    }

    @SuppressWarnings("EnumOrdinal") // The bytes never leave the run.
    private void write(JsonNode node) {
        write(node.getNodeType().ordinal());
        switch (node.getNodeType()) {
            case OBJECT -> {
                write(node.size());
                for (Map.Entry<String, JsonNode> field : node.properties()) {
                    writeKey(field.getKey());
                    write(field.getValue());
                }
            }
            case ARRAY -> {
                write(node.size());
                for (int i = 0; i < node.size(); i++) {
                    write(node.get(i));
                }
            }
            case NUMBER -> write(node.decimalValue());
            case BOOLEAN -> write(node.booleanValue() ? 1 : 0);
            default -> write(node.asText());
        }
    }

    private JsonNode read() {
        return switch (KINDS[(int) readLong()]) {
            case OBJECT -> {
                int size = (int) readLong();
                ObjectNode object = new ObjectNode(NODES, new LinkedHashMap<>(size + size / 2 + 1));
                for (int left = size; left > 0; left--) {
                    object.replace(readKey(), read());
                }
                yield object;
            }
            case ARRAY -> {
                ArrayNode array = NODES.arrayNode();
                for (long left = readLong(); left > 0; left--) {
                    array.add(read());
                }
                yield array;
            }
            case NUMBER -> DecimalNode.valueOf(readNumber());
            case BOOLEAN -> NODES.booleanNode(readLong() == 1);
            case STRING -> NODES.textNode(readText());
            default -> {
                readText();
                yield NODES.nullNode();
            }
        };
    }

    /** A scale of 0 or more and the digits; or -1 and the text, for the rare number that does not fit that. */
    private void write(BigDecimal number) {
        if (number.scale() < 0 || number.precision() > Decimals.LONG_DIGITS) {
            write(-1);
            write(number.toString());
        } else {
            write(number.scale());
            write(Decimals.unscaled(number));
        }
    }

    private BigDecimal readNumber() {
        int scale = (int) readLong();
        return scale < 0 ? new BigDecimal(readText()) : BigDecimal.valueOf(readLong(), scale);
    }

    /** A known word as its number; else -1 and the text. */
    private void writeKey(String key) {
        Integer word = WORD_NUMBERS.get(key);
        write(word == null ? -1 : word);
        if (word == null) {
            write(key);
        }
    }

    private String readKey() {
        int word = (int) readLong();
        return word < 0 ? readText() : WORDS.get(word);
    }

    /** The length and a byte for each character; or, for text that is not ASCII, minus the length and a number for each. */
    private void write(String text) {
        boolean ascii = Accents.isAscii(text);
        write(ascii ? text.length() : -text.length());
        if (ascii) {
            makeRoom(text.length());
            System.arraycopy(text.getBytes(ISO_8859_1), 0, bytes, position, text.length());
            position += text.length();
        }
        for (int i = 0; !ascii && i < text.length(); i++) {
            write(text.charAt(i) - 64);
        }
    }

    private String readText() {
        int length = (int) readLong();
        if (length >= 0) {
            position += length;
            return new String(bytes, position - length, length, ISO_8859_1);
        }
        char[] text = new char[-length];
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) (readLong() + 64);
        }
        return new String(text);
    }

    private void makeRoom(int more) {
        if (position + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (position + more));
        }
    }

    /** Zigzag, seven bits to a byte: small numbers of either sign take one. */
    private void write(long number) {
        makeRoom(10);
        long rest = (number << 1) ^ (number >> 63);
        while (rest >>> 7 != 0) {
            bytes[position++] = (byte) (rest | 0x80);
            rest >>>= 7;
        }
        bytes[position++] = (byte) rest;
    }

    private long readLong() {
        long zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte next = bytes[position++];
            zigzag |= (next & 0x7FL) << shift;
            if (next >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }
}
