@import org.soilcheck.intake.internal.meanings.Column
@import org.soilcheck.rules.finding.Phrase
@param java.util.List<org.soilcheck.app.web.reading.ReadFiles.File> files
@param java.util.List<org.soilcheck.engine.RecordType> types
@param org.soilcheck.rules.finding.Wording w
@param boolean annotated = true
@if(!files.isEmpty())
<section id="reading" class="card">
<h2>${w.say("web.read.title")}</h2>
@for(var file : files)
<details class="file" data-file="${file.name()}" data-headings="${String.join("\n", file.headings())}" open="${file.needsAnswers()}">
<summary><span>${file.name()}</span>
@for(var count : file.tally().entrySet())<span class="fate ${count.getKey().code()}">${w.say(count.getKey().label())}: ${count.getValue()}</span> @endfor
</summary>
@for(var question : file.questions())
<form class="question" data-field="${question.field().name()}"><label><span>${w.say(Phrase.of("web.read.question").with("field", question.field().label(w)).with("count", question.records()))}</span>
@if(question.choices().isEmpty())<input name="value" required autocomplete="off">@else
<select name="value" required><option value=""></option>@for(String choice : question.choices())<option>${choice}</option>@endfor</select>
@endif
</label><span class="faint">${w.unit(question.field().unit())}</span><button class="primary">${w.say("web.read.answer")}</button></form>
@endfor
<div class="answered" hidden><b>${w.say("web.read.answers")}</b><ul></ul><button type="button" class="link" data-save="layout">${w.say("web.read.save")}</button></div>
@if(annotated)<div class="actions"><button type="button" data-annotate="${file.name()}">${w.say("web.read.annotate")}</button></div>@endif
<p class="faint">${w.say("web.read.lead")}</p>
@for(var sheet : file.sheets())
@if(!sheet.name().isEmpty())<div class="spread"><h3>${sheet.name()}</h3><button type="button" class="link" data-aside="${sheet.name()}">${w.say("web.read.sheet-aside")}</button></div>@endif
<div class="drawn" tabindex="0" role="group" aria-label="${sheet.name().isEmpty() ? file.name() : sheet.name()}"><table>
<thead><tr><td></td>@for(String letter : sheet.letters())<th scope="col">${letter}</th>@endfor</tr></thead>
<tbody>
@for(var row : sheet.rows())
<tr><th scope="row">${row.number()}</th>@for(var box : row.boxes())<td class="${box.fate() == null ? null : "fate " + box.fate().code()}" colspan="${box.columns()}" rowspan="${box.rows()}" title="${box.fate() == null ? null : box.address() + ": " + w.say(box.fate().label())}">@if(box.label() == null)${box.text()}@else<button type="button" data-heading="${box.label().name()}" data-type="${box.label().type() == null ? null : box.label().type().code()}" data-field="${box.label().field() == null ? null : box.label().field().name()}" data-nearest="${String.join(" ", box.label().nearest().stream().map(Column::name).toList())}">${box.text()}<small>${box.label().field() == null ? w.say(box.label().fate().label()) : box.label().field().label(w)}</small></button>@endif</td>@endfor</tr>
@endfor
</tbody></table></div>
@if(sheet.cut())<p class="faint">${w.say("web.read.cut")}</p>@endif
@endfor
@if(file.undrawn() > 0)<p class="faint">${w.say(Phrase.of("web.read.undrawn").with("count", file.undrawn()))}</p>@endif
</details>
@endfor
@for(var type : types)
<template data-fields="${type.code()}">@for(Column column : Column.of(type))<option value="${column.name()}">${column.label(w)}</option>@endfor</template>
@endfor
<template id="answer"><li><span></span><button type="button" aria-label="${w.say("web.read.withdraw")}">×</button></li></template>
<dialog id="meaning" aria-labelledby="meaning-title" data-aside="${w.say("intake.fate.set-aside")}"><form method="dialog">
<h3 id="meaning-title"></h3>
<label><span>${w.say("web.read.what")}</span><select name="field" required><option value=""></option><optgroup label="${w.say("web.read.likeliest")}"></optgroup><optgroup label="${w.say("web.read.fields")}"></optgroup></select></label>
<div class="actions"><button class="primary" value="map">${w.say("web.read.use")}</button><button value="ignore" formnovalidate>${w.say("web.read.aside")}</button><button value="" formnovalidate>${w.say("web.close")}</button></div>
</form></dialog>
</section>
@endif
