package org.soilcheck.engine.internal.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.soilcheck.specs.JsonTrees;

class PackedJsonTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'type':'sand-cone','id':'','wetSoil':'2686 g','moisture':[{'wet':241.840,'dry':-0.5,'tare':0}],'reworked':true,'side':null}",
                "{'Độ ẩm':'Km 1+2 – trái é \\ud83d \\ud83d\\ude00','x':[[],{},false,1E+3,123456789012345678901234567890.5]}"
            })
    void aRecordComesBackAsItWasWritten(String written) throws IOException {
        try (JsonParser parser = new JsonFactory().createParser(written.replace('\'', '"'))) {
            parser.nextToken();
            ObjectNode json = ((ObjectNode) JsonTrees.read(parser))
                    .put("remarks", "long ".repeat(200))
                    .put("location", "dài ".repeat(200));

            assertThat(PackedJson.unpack(PackedJson.pack(json))).hasToString(json.toString());
        }
    }
}
