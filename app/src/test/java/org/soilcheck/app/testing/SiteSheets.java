package org.soilcheck.app.testing;

/** A lot for two tests. A hole is 3000 cm3 at 10 % against 1.85 g/cm3, so 5940 g of wet soil is K 97.3 % and 5500 g is 90.1 %. */
public final class SiteSheets {
    public static final String LOT = """
        {"type":"lot","id":"Lô 1","layer":"1","chainageFrom":"0","chainageTo":"100","requirement":{"minCompaction":95,"minTests":2}}
        """;
    public static final String GOOD = "T1,Lô 1,2026-03-01,20,1.25,1000,9770,5020,5940,10,4.75,1.85,,";
    public static final String POOR = "T2,Lô 1,2026-03-01,70,1.25,1000,9820,5070,5500,10,4.75,1.85,,";
    public static final String RETEST = "T2R,Lô 1,2026-03-02,70,1.25,1000,9850,5100,5950,10,4.75,1.85,T2,yes";

    private SiteSheets() {}

    public static String csv(String... rows) {
        return "id,lot,date,chainage,sandDensity,coneCorrection,sandBefore,sandAfter,wetSoil,moisture,maxParticleSize,reference.maxDryDensity,retestOf,reworked\n"
                + String.join("\n", rows) + "\n";
    }
}
