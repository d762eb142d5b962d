package org.soilcheck.engine.result;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.soilcheck.engine.RecordType;
import org.soilcheck.engine.form.JsonSchema;
import org.soilcheck.engine.testing.Records;
import org.soilcheck.specs.text.Language;

/** The public format, field by field. */
class ResultJsonTest {
    private static JsonNode written(String input) throws IOException {
        Report report = Records.check(input.replace('\'', '"'));
        StringWriter text = new StringWriter();
        try (JsonGenerator json = Records.JSON.createGenerator(text)) {
            ResultJson out = new ResultJson(json, Language.EN, true);
            json.writeStartObject();
            out.writeBasis(report.basis());
            out.writeSummary(report.summary());
            json.writeArrayFieldStart("results");
            for (Result result : report.results()) {
                out.write(result);
            }
        }
        return Records.JSON.readTree(text.toString());
    }

    private static JsonNode finding(JsonNode result, String rule) {
        return result.get("findings")
                .valueStream()
                .filter(finding -> finding.get("rule").asText().equals(rule))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aTestCarriesItsQuantitiesFindingsWorkingAndOwnData() throws IOException {
        JsonNode report = written(
                Records.of("T", "cone {'sandAfter':6892.5,'wetSoil':2900,'maxParticleSize':25,'extra':{'page':7}}")
                        + "\n{'type':'contract','id':'C','rules':{'sand-cone.hole-volume':{'level':'warn','reason':'Thin layer'}}}\n");
        JsonNode result = report.at("/results/0");

        assertThat(((ObjectNode) result.deepCopy()).retain("id", "type", "verdict", "source", "extra"))
                .isEqualTo(
                        Records.parse(
                                "{'id':'T','type':'sand-cone','verdict':'CONFORMING','source':{'file':'tests.json','line':1},'extra':{'page':7}}"));
        assertThat(result.at("/quantities/holeVolume")).isEqualTo(Records.parse("{'value':1486,'unit':'cm3'}"));
        ObjectNode hole = (ObjectNode) finding(result, "sand-cone.hole-volume");
        assertThat(hole.remove("message").asText()).contains("1486 cm³", "Thin layer");
        assertThat(hole).isEqualTo(Records.parse("""
                {'rule':'sand-cone.hole-volume','outcome':'WARN','originalOutcome':'FAIL',
                 'citation':{'basis':'standard','standard':'AASHTO T 191-14','clause':'5.1.9, Table 1'},
                 'measured':{'value':1486,'unit':'cm3'},'limit':{'min':2125,'unit':'cm3'},'remedy':'Dig a larger hole and test again.'}"""));
        assertThat(finding(result, "sand-cone.particle-size").get("limit"))
                .isEqualTo(Records.parse("{'max':50,'unit':'mm'}"));
        assertThat(result.at("/working/0")).isEqualTo(Records.parse("""
                {'quantity':'holeVolume','formula':'(sandBefore − sandAfter − coneCorrection) / sandDensity','numbers':'(9750 − 6892.5 − 1000) / 1.25',
                 'result':{'value':1486,'unit':'cm3'},'citation':{'basis':'standard','standard':'AASHTO T 191-14','clause':'6.1'}}"""));
        assertThat(report.at("/departures/0").asText()).contains("Thin layer");
        assertThat(report.at("/inputs/0/file").asText()
                        + report.at("/inputs/0/sha256").asText())
                .matches("tests.json\\p{XDigit}{64}");
        assertThat(report.get("formatVersion").asInt()).isOne();
        assertThat(report.get("ruleSetVersion").asText())
                .startsWith(report.get("programVersion").asText() + "+");
    }

    @Test
    void aLotListsItsTestsAndCitesItsContract() throws IOException {
        String inLot = "'lot':'L','chainage':'Km 1+020','reference':{'maxDryDensity':1.8}";
        JsonNode report = written(String.join(
                "\n",
                "{'type':'lot','id':'L','requirement':{'minCompaction':95,'source':'Clause 4'}}",
                Records.of("A", "cone {'wetSoil':5346," + inLot + "}").toString(),
                Records.of("B", "cone {'retestOf':'A','rework':'rolled'," + inLot + "}")
                        .toString()));

        assertThat(report.at("/results/0/tests"))
                .containsExactly(
                        Records.parse(
                                "{'id':'A','verdict':'REJECTED','relativeCompaction':{'value':90.0,'unit':'%'},'chainage':'Km 1+020','supersededBy':'B'}"),
                        Records.parse(
                                "{'id':'B','verdict':'ACCEPTED','relativeCompaction':{'value':100.0,'unit':'%'},'chainage':'Km 1+020','retestOf':'A'}"));
        assertThat(report.at("/results/1/supersededBy").asText()).isEqualTo("B");
        assertThat(List.of(
                        finding(report.at("/results/0"), "lot.compaction"),
                        finding(report.at("/results/1"), "acceptance.compaction")))
                .allMatch(finding ->
                        finding.get("citation").equals(Records.parse("{'basis':'contract','clause':'Clause 4'}")));
        assertThat(report.get("summary"))
                .isEqualTo(
                        Records.parse(
                                "{'total':3,'UNREADABLE':0,'NONCONFORMING':0,'INCOMPLETE':0,'REJECTED':1,'ACCEPTED':2,'CONFORMING':0,'superseded':1,'warnings':1}"));
    }

    @Test
    void aFaultNamesItsFieldAndPlaceAndAPointItsNumber() throws IOException {
        JsonNode report = written("{'type':'contract','id':'C','ties':'down'}\n"
                + Records.of("P", "proctor {'maxParticleSize':2}") + "\n" + Records.of("S", "pat {}") + "\n");

        assertThat(report.at("/results/0/findings/0/field").asText()).isEqualTo("ties");
        assertThat(report.at("/results/0/findings/0/source/line").asInt()).isOne();
        assertThat(report.at("/notices/0/rule").asText()).isEqualTo("input.contract");
        assertThat(report.at("/results/1/working/3/point").asInt()).isEqualTo(2);
        assertThat(finding(report.at("/results/1"), "compaction.method-suits").get("limit"))
                .isEqualTo(Records.parse("{'below':19,'unit':'mm'}"));
        assertThat(report.at("/results/2/working").findValuesAsText("reading")).isNotEmpty();
    }

    @Test
    void theSchemaDescribesEachKindOfField() {
        JsonNode types = JsonSchema.ofInput().get("$defs");
        JsonNode cone = types.at("/sand-cone/properties");

        assertThat(types.at("/record/oneOf")).hasSameSizeAs(RecordType.ALL);
        assertThat(types.at("/sand-cone/required"))
                .extracting(JsonNode::asText)
                .containsExactly("type", "id", "sandBefore", "sandAfter", "wetSoil", "moisture");
        assertThat(cone.at("/wetSoil/description").asText()).contains("in g (US records: lb)");
        assertThat(cone.at("/moisture/anyOf"))
                .extracting(form -> form.get("type").toString())
                .containsExactly("[\"number\",\"string\"]", "\"object\"", "\"array\"");
        assertThat(cone.at("/wetSoil/type").toString()).doesNotContain("null");
        assertThat(List.of(
                        "/date/type",
                        "/soilTare/type",
                        "/reference/anyOf",
                        "/units/enum",
                        "/reported/properties/dryDensity/type"))
                .allSatisfy(optional -> assertThat(cone.at(optional).toString()).contains("null"));
        assertThat(cone.at("/moistureMethod/enum"))
                .filteredOn(JsonNode::isTextual)
                .extracting(JsonNode::asText)
                .containsExactly("oven", "microwave", "direct-heat", "carbide");
        assertThat(cone.at("/moistureCorrected/type/0").asText()).isEqualTo("boolean");
        assertThat(cone.at("/reported/properties/holeVolume/description").asText())
                .contains("cm3");
        assertThat(types.at("/contract/properties/rules/additionalProperties/properties")
                        .has("level"))
                .isTrue();
    }
}
