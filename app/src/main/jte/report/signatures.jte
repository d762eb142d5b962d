@param org.soilcheck.rules.finding.Wording w
<table class="signatures"><tbody><tr>
@for(String role : java.util.List.of("prepared", "contractor", "supervisor"))
<td><b>${w.say("report.sign." + role)}</b><br><span class="faint">${w.say("report.sign.how")}</span></td>
@endfor
</tr></tbody></table>
