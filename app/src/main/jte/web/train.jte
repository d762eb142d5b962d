@import org.soilcheck.app.learn.example.Difficulty
@import org.soilcheck.app.learn.example.Topic
@param org.soilcheck.app.web.TrainPages.Start view
!{var frame = view.frame();}
@template.web.frame(frame = frame, title = frame.say("web.tab.train"), content = @`
<h1>${frame.say("train.title")}</h1><p class="lead">${frame.say("train.lead")}</p>
<div id="question"></div>
<section id="score" class="card" hidden><h2 tabindex="-1">${frame.say("train.score")}: <span></span></h2>
<table><thead><tr><th>${frame.say("train.clause")}</th><th>${frame.say("train.score")}</th></tr></thead><tbody></tbody></table></section>
<form id="round" class="card"><input type="hidden" name="lang" value="${frame.lang()}"><div class="fields wide">
<label><span>${frame.say("field.standard")}</span><select name="topic"><option value="">${frame.say("train.topic.all")}</option>
@for(Topic topic : Topic.values())<option value="${topic.code()}">${frame.say("train.topic." + topic.code())}</option>@endfor
</select></label>
<label><span>${frame.say("train.level")}</span><select name="difficulty">
@for(Difficulty level : Difficulty.values())<option value="${level.code()}" selected="${level == Difficulty.MEDIUM}">${frame.say("train.difficulty." + level.code())}</option>@endfor
</select></label>
<label><span>${frame.say("train.count")}</span><input name="count" type="number" required min="1" max="${org.soilcheck.app.learn.exercise.Round.MOST_QUESTIONS}" value="10"></label>
<label><span>${frame.say("train.seed")}</span><input name="seed" type="number" required min="0" max="${org.soilcheck.app.web.TrainPages.LAST_SEED}"></label>
</div>
<div class="actions"><button id="begin" class="primary">${frame.say("train.begin")}</button>
<button formaction="/train/paper" formtarget="_blank">${frame.say("train.print-paper")}</button>
<button formaction="/train/key" formtarget="_blank">${frame.say("train.print-key")}</button></div>
<p id="memory" class="faint" hidden>${frame.say("train.to-revisit")} <b></b> <button type="button">${frame.say("train.forget")}</button></p>
</form>
<section id="courses" class="card"><h2>${frame.say("course.list")}</h2><div class="actions">
@for(Topic topic : Topic.values())<a class="button" href="${frame.to("/train/course/" + topic.code())}">${frame.say("train.topic." + topic.code())}</a>@endfor
</div></section>
`)
