@import org.soilcheck.rules.finding.Outcome
@import org.soilcheck.rules.finding.Phrase
@param org.soilcheck.app.report.model.RecordSheet sheet
@param gg.jte.Content figure
@param boolean all
@param boolean onPaper
!{boolean linked = !onPaper; var w = sheet.wording(); var line = sheet.line(); boolean parties = sheet.table().hasBothParties();}
<header class="record-head">
<div class="stamp">@template.part.verdict(line.verdict(), w, line.verdictLabel())</div>
<h2>${line.id()}</h2>
<p class="faint">${line.typeName()}@if(!sheet.standard().isEmpty()) · ${sheet.standard()}@endif · ${sheet.source()}</p>
</header>
<p class="lead">${w.say(line.meaning())}</p>
<div class="tiles">@for(var reading : line.figures())<div class="tile"><b>${reading.shown()}</b> ${reading.label()}</div>@endfor</div>
@template.part.raised(line.raised(), w, linked)
${figure}
@if(!sheet.table().tests().isEmpty())
<h3>${w.say(line.isLot() ? "report.lot-tests" : "report.compared-tests")}</h3>
<div class="scroll" tabindex="0"><table>
<thead><tr><th>${w.say("field.id")}</th><th>${w.say("column.verdict")}</th><th>${w.say("field.chainage")}</th>@if(parties)<th>${w.say("field.party")}</th>@endif@for(var column : sheet.table().columns())<th>${w.say(column.heading())}</th>@endfor<th>${w.say("column.superseded")}</th></tr></thead>
<tbody>
@for(var test : sheet.table().tests())
<tr><td class="id" data-test="${test.id()}">${test.id()}</td><td>@template.part.verdict(test.verdict(), w)</td><td>${test.chainage() == null ? "" : test.chainage().text()}</td>
@if(parties)<td>${w.say("choice." + test.party().code())}</td>@endif
@for(var column : sheet.table().columns())!{var amount = column.figure().apply(test);}<td class="whole">${amount == null ? "" : w.amount(amount)}</td>@endfor
<td>${test.supersededBy()}</td></tr>
@endfor
</tbody></table></div>
@endif
@if(onPaper && line.isLot())
@template.report.signatures(w)
@endif
@if(sheet.contents() != null)
<h3>${w.say("report.contents")} <span class="faint">${sheet.contents().cited()}</span></h3>
@template.part.pairs(sheet.contents().items())
@endif
@if(!sheet.readings().singles().isEmpty() || !sheet.readings().tables().isEmpty())
<h3>${w.say("report.readings")}</h3>
@template.part.readings(sheet.readings())
@endif
@if(!sheet.terms().singles().isEmpty())
<h3>${w.say("field.requirement")}</h3>
@template.part.readings(sheet.terms())
@endif
@if(!sheet.working().steps().isEmpty())
<h3>${w.say("report.working")}</h3>
@template.part.working(sheet.working(), w)
@endif
@if(!sheet.quiet().isEmpty())
<h3>${w.say("report.other-checks")}</h3>
<table class="stacked checks"><tbody>
@for(var check : sheet.worded(all))
<tr><th scope="row" class="outcome ${check.outcome().name()}">${check.outcomeName()}</th>
<td><b>@template.part.rule(check, w, linked, ".")</b> ${check.message()}</td><td class="faint cited">${check.cited()}</td></tr>
@endfor
@for(Outcome outcome : java.util.List.of(Outcome.PASS, Outcome.NOT_CHECKED))
@if(!all && !sheet.named(outcome).isEmpty())
<tr><th scope="row" class="outcome ${outcome.name()}">${w.say("outcome." + outcome)}</th><td>${sheet.named(outcome)}</td>
<td class="faint cited">${w.say(outcome == Outcome.PASS ? "basis.ours" : "report.why-not-checked")}</td></tr>
@endif
@endfor
</tbody></table>
@endif
