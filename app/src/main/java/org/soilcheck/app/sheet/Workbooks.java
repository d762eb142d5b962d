package org.soilcheck.app.sheet;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DocumentFactoryHelper;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.soilcheck.engine.input.Fault;
import org.soilcheck.rules.finding.Phrase;

/** Reads XLSX and XLS, by their content. Hidden rows and sheets are read like any other: a poor result must not vanish. */
public final class Workbooks {
    private Workbooks() {}

    /** Whether a file that starts with these bytes is a workbook. */
    public static boolean starts(byte[] bytes) {
        return bytes.length > 4
                && ((bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] < ' ')
                        || (bytes[0] == (byte) 0xD0 && bytes[1] == (byte) 0xCF));
    }

    static List<Grid> read(String name, byte[] bytes) {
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
                        : XlsGrids.read(name, file, bytes.length);
            }
        } catch (Refusal e) {
            throw e;
        } catch (IOException | OpenXML4JException | XMLStreamException | RuntimeException e) {
            throw new Refusal(
                    Fault.SYNTAX,
                    Phrase.of(e instanceof EncryptedDocumentException ? "sheet.encrypted" : "sheet.corrupt"));
        }
    }
}
