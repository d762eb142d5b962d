package org.soilcheck.intake.internal.cells;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DocumentFactoryHelper;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** The first stage: a file's sheets, known by its content. Hidden rows and sheets are read too: a poor result must not vanish. */
public final class Grids {
    public static final int MOST_MEGABYTES = 32;

    private static final Pattern MARKUP = Pattern.compile(
            "(?is)\\s*(?:<(?:!doctype|html|table|meta|head|body|style|div|\\?xml|workbook)\\b|MIME-Version:)");
    private static final int GLANCE = 512;

    private Grids() {}

    /** Whether a file that starts with these bytes is a workbook. */
    public static boolean isWorkbook(byte[] bytes) {
        return bytes.length > 4
                && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ')
                        || (bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF));
    }

    /** Throws {@link UnreadableFile} if the file cannot be read at all. */
    public static List<Grid> read(String name, InputStream in) throws IOException {
        byte[] bytes = in.readNBytes(MOST_MEGABYTES << 20);
        if (in.read() >= 0) {
            throw UnreadableFile.tooLarge();
        }
        if (isWorkbook(bytes)) {
            return workbook(name, bytes);
        }
        String start = LegacyText.decode(Arrays.copyOf(bytes, Math.min(GLANCE, bytes.length)));
        if (MARKUP.matcher(start).lookingAt()) {
            throw refusal(start.contains("office:spreadsheet") ? "intake.xml" : "intake.html");
        }
        // Excel 2 to 4 start with a bare BOF record.
        if (bytes.length > 4 && bytes[0] == 9 && bytes[1] <= 4 && bytes[2] > 0 && bytes[2] < 9 && bytes[3] == 0) {
            throw refusal("intake.old-excel");
        }
        if (name.matches("(?i).*\\.xls[xm]")) {
            throw refusal("intake.corrupt");
        }
        return DelimitedText.read(name, bytes);
    }

    private static List<Grid> workbook(String name, byte[] bytes) {
        try {
            if (bytes[0] == 'P') {
                return XlsxGrids.read(name, bytes);
            }
            try (POIFSFileSystem file = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
                // Excel encrypts an XLSX whose structure is locked, under a password that everyone knows.
                return file.getRoot().hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)
                        ? XlsxGrids.read(
                                name,
                                DocumentFactoryHelper.getDecryptedStream(file, null)
                                        .readAllBytes())
                        : WholeWorkbook.xls(name, file, bytes.length);
            }
        } catch (UnreadableFile e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw refusal("intake.encrypted");
        } catch (OldExcelFormatException e) {
            throw refusal("intake.old-excel");
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
            throw refusal("intake.corrupt");
        }
    }

    private static UnreadableFile refusal(String reason) {
        return new UnreadableFile(Fault.SYNTAX, Phrase.of(reason));
    }
}
