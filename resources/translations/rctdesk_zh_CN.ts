<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>rctdesk</name>
    <message>
      <location filename="../../solver/rctsolver/checker/__init__.py" />
      <source>the plan states {name} {stated:.4f}, but it works out at {actual:.4f}</source>
      <translation>计划中写明 {name} 为 {stated:.4f}，但核算结果是 {actual:.4f}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>truck {truck} must deliver one container before it takes the next ({id})</source>
      <translation>集卡 {truck} 须先送达一箱，才能接下一箱（{id}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>{id} is lifted at {at:.1f} s, but truck {truck} arrives at {arrival:.1f} s</source>
      <translation>{id} 在 {at:.1f} 秒吊装，但集卡 {truck} 在 {arrival:.1f} 秒才到达</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>truck {truck} takes {id} at {at:.1f} s while it is out</source>
      <translation>集卡 {truck} 在停用期间（{at:.1f} 秒）接运 {id}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>the lifts are not listed in order of their start, at container {id}</source>
      <translation>吊装未按开始时间排序，见箱 {id}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>the lifts of {later} are out of order</source>
      <translation>{later} 的吊装顺序有误</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>{id} is picked before it is ready, at {ready:.1f} s</source>
      <translation>{id} 在就绪时间（{ready:.1f} 秒）之前被抓起</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>{later} is picked before {earlier} has been dropped</source>
      <translation>{earlier} 尚未落箱，{later} 就被抓起</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>{later} is dropped on a railcar that still carries {earlier}</source>
      <translation>{later} 落到了仍装有 {earlier} 的车位上</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/cargo_rules.py" />
      <source>in their stack, {earlier} must be handled before {later}</source>
      <translation>在同一箱垛中，{earlier} 必须先于 {later} 作业</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} does not start at its home at time 0</source>
      <translation>GC{crane} 在 0 时刻不在停机位</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} does not return home</source>
      <translation>GC{crane} 没有返回停机位</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} runs off the rail at {at:.1f} s</source>
      <translation>GC{crane} 在 {at:.1f} 秒驶出走行轨</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} travels faster than it can at {at:.1f} s</source>
      <translation>GC{crane} 在 {at:.1f} 秒超速走行</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} must pick one container and drop it before the next ({id})</source>
      <translation>GC{crane} 须先落下已抓的箱，才能抓下一箱（{id}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} lifts {id} at {at:.1f} s but cannot be there until {ready:.1f} s</source>
      <translation>GC{crane} 在 {at:.1f} 秒吊装 {id}，但最早 {ready:.1f} 秒才能到位</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} does not stand at slot {slot:g} to lift {id} at {at:.1f} s</source>
      <translation>GC{crane} 在 {at:.1f} 秒吊装 {id} 时没有停在轨位 {slot:g}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} lifts {id} at slot {slot:g}, outside its area</source>
      <translation>GC{crane} 在轨位 {slot:g} 吊装 {id}，超出其作业区</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} works while it is out, from {at:.1f} s</source>
      <translation>GC{crane} 从 {at:.1f} 秒起在停用期间作业</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{crane} travels to slot {slot:.1f} at {at:.1f} s for no reason</source>
      <translation>GC{crane} 在 {at:.1f} 秒无故驶向轨位 {slot:.1f}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/crane_rules.py" />
      <source>GC{left} and GC{right} are inside the safety gap at {at:.1f} s</source>
      <translation>GC{left} 与 GC{right} 在 {at:.1f} 秒小于安全间距</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>lift {number} is of container {id}, which is not in the manifest</source>
      <translation>第 {number} 次吊装的箱 {id} 不在清单中</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>lift {number} is by a crane that the terminal does not have</source>
      <translation>第 {number} 次吊装所用的门吊在本场站不存在</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>lift {number} needs a truck that the terminal has</source>
      <translation>第 {number} 次吊装须使用本场站现有的集卡</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>lift {number} names a truck but is not at one</source>
      <translation>第 {number} 次吊装指定了集卡，但不在集卡处作业</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>lift {number} has no start time</source>
      <translation>第 {number} 次吊装没有开始时间</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>re-planning names a machine that the terminal lacks</source>
      <translation>重排时指定了本场站没有的设备</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>a truck is diverted from a slot outside the terminal</source>
      <translation>集卡改道的起点轨位在场站之外</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>the plan must have one path for each crane</source>
      <translation>计划中每台门吊须有一条走行轨迹</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>the plan must have one area for each crane</source>
      <translation>计划中每台门吊须有一个作业区</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>the path of GC{crane} does not run forward in time</source>
      <translation>GC{crane} 的走行轨迹没有按时间先后排列</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>container {id} is never moved</source>
      <translation>箱 {id} 始终未被吊运</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>the lifts of container {id} are neither one direct nor one split move</source>
      <translation>箱 {id} 的吊装既不构成一次直接吊运，也不构成一次接力吊运</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>container {id} is picked by one crane and dropped by another</source>
      <translation>箱 {id} 由一台门吊抓起，却由另一台落下</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>the split move of container {id} needs two different cranes</source>
      <translation>箱 {id} 的接力吊运须由两台不同的门吊完成</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>container {id} is dropped on one truck and picked from another</source>
      <translation>箱 {id} 落在一辆集卡上，却从另一辆抓起</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/checker/structure.py" />
      <source>container {id} is not taken from where it stands to where it must go</source>
      <translation>箱 {id} 没有从其所在位置运到应去的位置</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/atomic.py" />
      <source>{file} cannot be saved: {cause}</source>
      <translation>无法保存 {file}：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/atomic.py" />
      <source>the disk is full</source>
      <translation>磁盘已满</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/atomic.py" />
      <source>the file or its folder is read-only, or another program has the file open</source>
      <translation>文件或其文件夹为只读，或文件正被其他程序打开</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/atomic.py" />
      <source>its folder does not exist</source>
      <translation>所在文件夹不存在</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/atomic.py" />
      <source>it is a folder</source>
      <translation>这是一个文件夹</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/plan_file.py" />
      <source>{file}: the plan breaks a rule: {cause}</source>
      <translation>{file}：计划违反了规则：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/plan_file.py" />
      <source>this is not a plan: a plan is JSON text in UTF-8</source>
      <translation>这不是计划：计划是 UTF-8 编码的 JSON 文本</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/plan_file.py" />
      <source>the file is empty</source>
      <translation>文件为空</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/plan_file.py" />
      <source>this is not a plan, or it is damaged at line {line}, column {column}: {cause}</source>
      <translation>这不是计划，或第 {line} 行第 {column} 列已损坏：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/plan_file.py" />
      <source>this is not a plan: it holds an endless number or is nested too deeply</source>
      <translation>这不是计划：其中有过长的数字或嵌套过深</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/reading.py" />
      <location filename="../../rctdesk/files/manifest/draft.py" />
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>{file}: {cause}</source>
      <translation>{file}：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/reading.py" />
      <source>it is larger than the limit of {mb} MB</source>
      <translation>超过 {mb} MB 的上限</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/reading.py" />
      <source>this is a folder, not a file</source>
      <translation>这是文件夹，不是文件</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/reading.py" />
      <source>there is no such file</source>
      <translation>文件不存在</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/files/reading.py" />
      <source>the file cannot be read: {cause}</source>
      <translation>无法读取文件：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/front_to_rear.py" />
      <source>container {id}: no crane or truck can move it within the crane areas</source>
      <translation>箱 {id}：在现有作业区下，没有门吊或集卡能吊运它</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/generator.py" />
      <source>the train has room for {room} containers in each direction</source>
      <translation>列车装、卸各最多容纳 {room} 箱</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/generator.py" />
      <source>the yard has no room for so many containers</source>
      <translation>堆场容纳不下这么多箱</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/kernels.py" />
      <source>With this version of numba, the solver is slower and is compiled at every start. Install RCT Desk again to get the version that it is tested with.</source>
      <translation>使用此版本的 numba 时，求解器较慢，且每次启动都要编译。请重新安装 RCT Desk，以获得经过测试的版本。</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/kernels.py" />
      <source>{folder} cannot be written, so the solver is compiled at every start. Set RCTDESK_CACHE to a folder that can be written.</source>
      <translation>无法写入 {folder}，因此每次启动都要编译求解器。请将 RCTDESK_CACHE 设为可写入的文件夹。</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/kernels.py" />
      <source>{folder} cannot be written, so the compiled solver is kept with the temporary files. To keep it for good, set RCTDESK_CACHE to a folder that can be written.</source>
      <translation>无法写入 {folder}，因此编译好的求解器保存在临时文件夹中。如需长期保留，请将 RCTDESK_CACHE 设为可写入的文件夹。</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/limits.py" />
      <location filename="../../solver/rctsolver/solving.py" />
      <source>{name} is {value}; it must be from {low} to {high}</source>
      <translation>{name} 为 {value}，须在 {low} 至 {high} 之间</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/limits.py" />
      <source>{name} is {value}; it must be a whole number</source>
      <translation>{name} 为 {value}，须是整数</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>there are {count} containers; the limit is {most}</source>
      <translation>共有 {count} 箱，上限为 {most} 箱</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>container {id}: {cause}</source>
      <translation>箱 {id}：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>the container has no id</source>
      <translation>该箱没有箱号</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>id {id} is used twice</source>
      <translation>箱号 {id} 重复</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>it is to go after {other}, which is not in the manifest</source>
      <translation>它须排在 {other} 之后，但该箱不在清单中</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>railcar {value} is outside the train (1 to {most})</source>
      <translation>车位 {value} 超出列车范围（1 至 {most}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>track {value} is outside the terminal (1 to {most})</source>
      <translation>股道 {value} 超出场站范围（1 至 {most}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>tier {value} is outside the stack (1 to {most})</source>
      <translation>层号 {value} 超出堆高范围（1 至 {most}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>bay {value} is outside the yard (1 to {most})</source>
      <translation>贝位 {value} 超出堆场范围（1 至 {most}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>row {value} is outside the yard (1 to {most})</source>
      <translation>排号 {value} 超出堆场范围（1 至 {most}）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>direction {value} is neither load nor discharge</source>
      <translation>装卸方向 {value} 既不是装车也不是卸车</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>size {value} is not 20, 40 or 45 feet</source>
      <translation>尺寸 {value} 不是 20、40 或 45 英尺</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>{column} is {value}; it must be from 0 to {most:.0f} seconds</source>
      <translation>{column} 为 {value}，须在 0 至 {most:.0f} 秒之间</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>no crane can reach slot {slot} and keep the safety gap</source>
      <translation>没有门吊能在保持安全间距的同时到达轨位 {slot}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>no one crane reaches both slot {origin} and slot {end}, and there is no truck</source>
      <translation>没有一台门吊能同时到达轨位 {origin} 和轨位 {end}，又没有集卡</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>railcar {railcar} is taken by {others}</source>
      <translation>{railcar} 号车位已被 {others} 占用</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>the stack at bay {bay}, row {row} is full with {others}</source>
      <translation>{bay} 贝 {row} 排已被 {others} 堆满</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>bay {bay}, row {row}, tier {tier} is taken by {others}</source>
      <translation>{bay} 贝 {row} 排 {tier} 层已被 {others} 占用</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/manifest_rules.py" />
      <source>the order rules form a circle, so that each of these waits for another: {ids}</source>
      <translation>先后顺序构成循环，以下各箱互相等待：{ids}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/problem.py" />
      <source>the start time {value} is not a time of day such as 08:30</source>
      <translation>开工时间 {value} 不是 08:30 这样的时刻</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/problem.py" />
      <source>the departure must be from 0 to {most:.0f} seconds after the start</source>
      <translation>发车时间须在开工后 0 至 {most:.0f} 秒之间</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>the terminal must be a table of sections, such as [layout]</source>
      <translation>场站须是由 [layout] 等各节组成的表</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} must be a section of settings</source>
      <translation>{name} 须是一节设置</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{cause} ({name} is not set, and its default does not fit this terminal)</source>
      <translation>{cause}（未设置 {name}，而其默认值不适用于此场站）</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>this is not a plan: its "format" is not "rctdesk-plan"</source>
      <translation>这不是计划文件：其 "format" 不是 "rctdesk-plan"</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>there is no plan format version {found}</source>
      <translation>不存在计划格式版本 {found}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>the plan has no {keys}</source>
      <translation>计划缺少 {keys}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} is {value}, which is not a usable number</source>
      <translation>{name} 为 {value}，不是可用的数值</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>this plan is from a newer RCT Desk: this one cannot read its {keys}</source>
      <translation>此计划来自较新的 RCT Desk：本版本无法读取其中的 {keys}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} has no {key}</source>
      <translation>{name} 缺少 {key}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} is {value}; it must be one of {known}</source>
      <translation>{name} 为 {value}，须是 {known} 之一</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>{name} must be a whole number</source>
      <translation>{name} 须是整数</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} must be a number</source>
      <translation>{name} 须是数值</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} must be text</source>
      <translation>{name} 须是文本</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} must be a list</source>
      <translation>{name} 须是列表</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} must be a table of keys and values</source>
      <translation>{name} 须是键值表</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} cannot be read: {cause}</source>
      <translation>无法读取 {name}：{cause}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/serial.py" />
      <source>{name} is not a setting; did you mean {nearest}?</source>
      <translation>{name} 不是设置项；是否指 {nearest}？</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>cranes.homes lists {count} cranes; it must list 1 to {most}</source>
      <translation>cranes.homes 列出了 {count} 台门吊，须为 1 至 {most} 台</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>cranes.homes must lie within slots 1 to {last}</source>
      <translation>cranes.homes 须在轨位 1 至 {last} 之内</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>cranes.homes must rise by at least the safety gap, {gap:g}, from crane to crane</source>
      <translation>cranes.homes 须逐台递增，且至少相隔安全间距 {gap:g}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>trucks.home is {home:g}; it must lie within slots 1 to {last}</source>
      <translation>trucks.home 为 {home:g}，须在轨位 1 至 {last} 之内</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>trucks.loop_m is {loop:g}; it must be longer than the lane, {lane:g} m</source>
      <translation>trucks.loop_m 为 {loop:g}，须大于集卡通道的长度 {lane:g} 米</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>at least one of the objective's three weights must be above 0</source>
      <translation>目标的三个权重中至少要有一个大于 0</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/terminal.py" />
      <source>objective.currency must be 1 to {most} characters, such as EUR</source>
      <translation>objective.currency 须为 1 至 {most} 个字符，例如 EUR</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/versions.py" />
      <source>it has format version {found}, from a newer RCT Desk; this one reads {known}</source>
      <translation>其格式版本为 {found}，来自较新的 RCT Desk；本程序可读版本 {known}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/model/yard_positions.py" />
      <source>container {id}: the yard has no free position for it</source>
      <translation>箱 {id}：堆场没有空箱位可用</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/native.py" />
      <source>{library} cannot be loaded ({cause}). It needs the Microsoft Visual C++ runtime: install the latest Visual C++ Redistributable (x64) from Microsoft. If that does not help, install RCT Desk again.</source>
      <translation>无法加载 {library}（{cause}）。它需要 Microsoft Visual C++ 运行库：请安装 Microsoft 提供的最新版 Visual C++ 可再发行程序包（x64）。如仍无法加载，请重新安装 RCT Desk。</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/native.py" />
      <source>{library} cannot be loaded ({cause}). Install RCT Desk again.</source>
      <translation>无法加载 {library}（{cause}）。请重新安装 RCT Desk。</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>container {id} is not in the manifest</source>
      <translation>箱 {id} 不在清单中</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <location filename="../../solver/rctsolver/replanning/edits.py" />
      <source>container {id} has already been picked, so its move stays</source>
      <translation>箱 {id} 已被抓起，其任务不能更改</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <source>there is no truck {truck}</source>
      <translation>没有集卡 {truck}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <source>there is no crane {crane}</source>
      <translation>没有门吊 {crane}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <source>a stop must last above 0 and at most {most:.0f} seconds, not {value}</source>
      <translation>停机时长须大于 0 且不超过 {most:.0f} 秒，不能是 {value}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <source>{id} would stay on the railcar that {other} needs; cancel {other} too</source>
      <translation>{id} 会留在 {other} 要用的车位上；请同时取消 {other}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/disruptions.py" />
      <source>{id} would stay on top of {other}; cancel {other} too</source>
      <translation>{id} 会一直压在 {other} 上面；请同时取消 {other}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/edits.py" />
      <source>the terminal's layout or machines have changed</source>
      <translation>场站的布局或设备已更改</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/edits.py" />
      <source>the terminal has fewer trucks; report a truck as out instead</source>
      <translation>场站的集卡减少了；请改为报告集卡停用</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/moment.py" />
      <source>{earlier} would have to be moved before {later}, but it is too late</source>
      <translation>{earlier} 须先于 {later} 吊运，但已来不及</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/remainder.py" />
      <source>GC{crane} holds {id} but cannot reach its destination, and no truck is left. Give the truck a time to be back, or re-plan from before it was picked</source>
      <translation>GC{crane} 吊着 {id}，但到不了其目的地，且已没有可用的集卡。请给出集卡恢复的时间，或从该箱被抓起之前重排</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/remainder.py" />
      <source>no crane or truck is left that could move {ids}</source>
      <translation>已没有门吊或集卡能吊运 {ids}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/replanning/replan.py" />
      <source>this plan can be changed from {earliest:.1f} s on, not at {at} s</source>
      <translation>此计划只能从 {earliest:.1f} 秒起更改，不能在 {at} 秒更改</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/search/areas.py" />
      <source>the area rule {rule} is not one of {known}</source>
      <translation>作业区规则 {rule} 不在 {known} 之列</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/search/areas.py" />
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>each of the {count} cranes needs an area within slots 1 to {last}</source>
      <translation>{count} 台门吊各须有一个在轨位 1 至 {last} 之内的作业区</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/search/parameters.py" />
      <source>end_temperature must be below start_temperature</source>
      <translation>end_temperature 须低于 start_temperature</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/solving.py" />
      <source>the method {method} is not one of {known}</source>
      <translation>算法 {method} 不在 {known} 之列</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/solving.py" />
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>the manifest has no containers</source>
      <translation>清单中没有集装箱</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/solving.py" />
      <source>seconds is {value}; it must be above 0</source>
      <translation>seconds 为 {value}，须大于 0</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/solving.py" />
      <source>evaluations is {value}; it must be 1 or more</source>
      <translation>evaluations 为 {value}，须不小于 1</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/solving.py" />
      <source>threads is {value}; it must be from 1 to {most}</source>
      <translation>threads 为 {value}，须在 1 至 {most} 之间</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>GC{crane} cannot move {id} until {others} has been moved</source>
      <translation>{others} 吊运完之前，GC{crane} 无法吊运 {id}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>GC{crane} waits for {id}, which is not yet on a truck</source>
      <translation>GC{crane} 在等 {id}，但该箱还没装上集卡</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>GC{crane} has no truck for {id} until {others} is taken off</source>
      <translation>{others} 卸下之前，GC{crane} 没有集卡可装 {id}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>the schedule must have one sequence for each crane</source>
      <translation>调度方案中每台门吊须有一个作业序列</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>container {id} needs one direct move or both halves of a split move</source>
      <translation>箱 {id} 须有一次直接吊运，或接力吊运的前后两段</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>GC{crane} cannot reach slot {slot:g} for {id} and keep the safety gap</source>
      <translation>GC{crane} 无法在保持安全间距的同时到达轨位 {slot:g} 吊装 {id}</translation>
    </message>
    <message>
      <location filename="../../solver/rctsolver/timing/schedules.py" />
      <source>there is no such truck for container {id}</source>
      <translation>为箱 {id} 指定的集卡不存在</translation>
    </message>
    <message>
      <location filename="../../rctdesk/axes.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <location filename="../../rctdesk/ui/studies/setup_panel.py" />
      <source>{seconds:g} s</source>
      <translation>{seconds:g} 秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>plan the cranes and trucks for a manifest</source>
      <translation>按装卸清单编制门吊和集卡的作业计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>plan the rest of the work again, after something has gone wrong</source>
      <translation>出现意外后，重排剩余作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>check a plan against every rule, and recompute its objectives</source>
      <translation>按全部规则校验计划，并重新核算各项指标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>print a manifest as it is understood</source>
      <translation>输出程序所理解的清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>save a plan's work lists as CSV, xlsx or PDF</source>
      <translation>将计划的作业单保存为 CSV、xlsx 或 PDF</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>draw a plan's replay as a picture or a video</source>
      <translation>将计划的回放生成图片或视频</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>list the training lessons</source>
      <translation>列出培训课程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>answer a planner's question by solving a train under many settings</source>
      <translation>在多种设置下求解同一列车，回答计划员的问题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>the output cannot be written: the disk is full</source>
      <translation>无法写入输出：磁盘已满</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>Without a command, opens the window, on a manifest or plan if given.</source>
      <translation>不带命令时打开窗口；若给出清单或计划，则一并打开。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>commands:</source>
      <translation>命令：</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>rctdesk COMMAND --help lists its options.</source>
      <translation>rctdesk COMMAND --help 可列出该命令的选项。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/__init__.py" />
      <source>{word} is neither a command nor a file; did you mean {nearest}?</source>
      <translation>{word} 既不是命令也不是文件；是否指 {nearest}？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/check.py" />
      <location filename="../../rctdesk/cli/export.py" />
      <location filename="../../rctdesk/cli/replan.py" />
      <source>a plan's JSON file</source>
      <translation>计划的 JSON 文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/check.py" />
      <source>{file}: the plan is not valid, with {count} fault</source>
      <translation>{file}：计划无效，有 {count} 处错误</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/check.py" />
      <source>{file}: the plan is not valid, with {count} faults</source>
      <translation>{file}：计划无效，有 {count} 处错误</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/check.py" />
      <source>{file}: the plan is valid, and its objectives are as stated</source>
      <translation>{file}：计划有效，各项指标与所写一致</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/check.py" />
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>{label}: {text}</source>
      <translation>{label}：{text}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/export.py" />
      <source>.csv, .xlsx or .pdf</source>
      <translation>.csv、.xlsx 或 .pdf</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/export.py" />
      <source>default: a4</source>
      <translation>默认：a4</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/export.py" />
      <location filename="../../rctdesk/cli/manifest.py" />
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <location filename="../../rctdesk/cli/replan.py" />
      <source>warning: {text}</source>
      <translation>警告：{text}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/language_option.py" />
      <source>English or Simplified Chinese, whose translation is model-made</source>
      <translation>英文或简体中文（中文由模型翻译）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/lessons.py" />
      <source>also run each lesson on the model</source>
      <translation>同时在模型上运行每一课</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/lessons.py" />
      <source>print the folder for your own lessons instead</source>
      <translation>改为输出存放自编课程的文件夹</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest.py" />
      <location filename="../../rctdesk/cli/solve.py" />
      <source>CSV, text, xlsx, xls or ods</source>
      <translation>CSV、文本、xlsx、xls 或 ods</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest.py" />
      <source>save it for a spreadsheet instead</source>
      <translation>改为保存成供电子表格使用的文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest.py" />
      <source>a spreadsheet would run {text} as a formula; --out saves it as text</source>
      <translation>电子表格会把 {text} 当作公式执行；--out 可将其保存为文本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>To say what a column holds, use --map, as in --map Row=bay,Line=row,7=extra.</source>
      <translation>可用 --map 指定各列的含义，如 --map Row=bay,Line=row,7=extra。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>To choose a sheet, use --sheet NAME. To plan another one with it, add --answer sheet:OTHER=plan.</source>
      <translation>用 --sheet NAME 选择工作表。如需把另一张工作表一并排入计划，再加上 --answer sheet:OTHER=plan。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>If that is wrong, name the encoding, as in --encoding gbk.</source>
      <translation>如有误，请指定编码，如 --encoding gbk。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>To number the wagons in the order listed, add --number-wagons.</source>
      <translation>加上 --number-wagons 可按所列顺序给车辆编号。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>To give the start time, use --start HH:MM.</source>
      <translation>可用 --start HH:MM 指定开工时间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>the terminal (default: Dalian)</source>
      <translation>场站（默认：大连）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>reading the manifest</source>
      <translation>读取清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>what columns hold, by heading or number, as in Row=bay,Line=row,7=ignore</source>
      <translation>按表头或列号指定各列的含义，如 Row=bay,Line=row,7=ignore</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>answers a question about the file, as in hidden-rows=skip; may be repeated</source>
      <translation>回答关于文件的问题，如 hidden-rows=skip；可重复使用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>the workbook's sheet</source>
      <translation>工作簿中的工作表</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>a text file's encoding, as in gbk</source>
      <translation>文本文件的编码，如 gbk</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>take the positions in the train from the order in which the wagons are listed</source>
      <translation>按车辆列出的顺序确定车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>the time of day at which work starts</source>
      <translation>开工时刻</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>when the train leaves: HH:MM, or a time after the start such as 90min</source>
      <translation>发车时间：HH:MM，或开工后的时长，如 90min</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>the train's name, for printed lists</source>
      <translation>车次，用于打印的作业单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>… and {count} more</source>
      <translation>……另有 {count} 项</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>--answer {text} is not a question and its answer, such as hidden-rows=skip</source>
      <translation>--answer {text} 不是“问题=回答”的形式，如 hidden-rows=skip</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>--answer {text} answers nothing that is asked</source>
      <translation>--answer {text} 没有回答任何提出的问题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>The title describes the train. To use that, add: {flags}</source>
      <translation>标题中有列车信息。如需采用，请加上：{flags}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>--departure {value} is neither a time of day nor one such as 90min or 3000s</source>
      <translation>--departure {value} 既不是时刻，也不是 90min 或 3000s 这样的时长</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/manifest_options.py" />
      <source>--departure as a time of day needs --start</source>
      <translation>--departure 为时刻时，须同时给出 --start</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/output.py" />
      <source>{file} is being read; choose another file for --out</source>
      <translation>{file} 是输入文件；请为 --out 另选文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/output.py" />
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Starting the solver…</source>
      <translation>正在启动求解器…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/output.py" />
      <source>Compiling the solver. This takes a while…</source>
      <translation>正在编译求解器。需要一些时间…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/output.py" />
      <source>Compiling the solver. This takes a while, but only the first time…</source>
      <translation>正在编译求解器。需要一些时间，仅首次如此…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>a .png or an .mp4 file</source>
      <translation>.png 或 .mp4 文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>the moment that a picture shows (default: halfway to the finish)</source>
      <translation>图片所示的时刻（默认：完工时间的一半）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>a video runs this many times faster than life (default: 60)</source>
      <translation>视频相对实际的倍速（默认：60）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>default: 1920x1080</source>
      <translation>默认：1920x1080</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>{file}: the name must end in .png or .mp4</source>
      <translation>{file}：文件名须以 .png 或 .mp4 结尾</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>--at chooses the moment of a picture; a video shows the whole plan</source>
      <translation>--at 用于选择图片的时刻；视频总是显示整个计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>Rendering: {percent:.0f} %</source>
      <translation>正在生成：{percent:.0f}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>{value} is not a number of seconds from 0 up</source>
      <translation>{value} 不是大于等于 0 的秒数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>{value} is not a speed from 1 to 100000</source>
      <translation>{value} 不是 1 至 100000 之间的倍速</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/render.py" />
      <source>{value} is not a size from 640x360 to 7680x4320</source>
      <translation>{value} 不是 640x360 至 7680x4320 之间的尺寸</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>seconds from the start of work, or a time of day; what has begun by then stays</source>
      <translation>从作业开始起算的秒数，或钟点；此前已开始的作业保持不变</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <location filename="../../rctdesk/cli/solve.py" />
      <source>save the plan here</source>
      <translation>计划的保存位置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>what happened (each may be given several times)</source>
      <translation>发生的情况（每项可多次给出）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>crane N stands still for so long</source>
      <translation>门吊 N 停止这么长时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>truck N takes nothing new for so long, or for good</source>
      <translation>集卡 N 在这么长时间内或此后一直不接新任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>the container is not ready until then</source>
      <translation>该箱到此时才就绪</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>the container is not moved</source>
      <translation>该箱不再吊运</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>all work is done by then</source>
      <translation>届时全部作业均已完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>Changes</source>
      <translation>变动</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>{value} is a time of day, but the plan has no start time</source>
      <translation>{value} 是钟点，但该计划没有开始时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>{value} is not a time such as 1505, 25min or 06:55</source>
      <translation>{value} 不是 1505、25min 或 06:55 这样的时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/replan.py" />
      <source>{value} should be written like {example}</source>
      <translation>{value} 应写成 {example} 的形式</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>the search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>how long to search (default: {seconds:g})</source>
      <translation>搜索时长（默认：{seconds:g}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>how many schedules to try; given alone, there is no time limit</source>
      <translation>尝试的方案数；单独给出时不限时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>for the random numbers (default: 0)</source>
      <translation>随机数种子（默认：0）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>how many to use (default: one per core)</source>
      <translation>使用的数量（默认：每核一个）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>Stopped</source>
      <translation>已停止</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>this is the best plan found so far</source>
      <translation>这是目前找到的最佳计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>Saved</source>
      <translation>已保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/searching.py" />
      <source>{seconds:5.1f} s  score {score:.1f}  finish {finish}  (Ctrl+C keeps this plan)</source>
      <translation>{seconds:5.1f} 秒  目标值 {score:.1f}  完工 {finish}  （Ctrl+C 保留此计划）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the most members of the genetic algorithm's population</source>
      <translation>遗传算法种群的最大规模</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the probability of a crossover</source>
      <translation>交叉概率</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the probability of a mutation</source>
      <translation>变异概率</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the most generations at one temperature</source>
      <translation>每个温度下的最大代数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the temperature at which annealing starts</source>
      <translation>退火的初始温度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the temperature at which annealing ends</source>
      <translation>退火的终止温度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the factor by which the temperature falls</source>
      <translation>降温系数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the most annealing steps for each move in one chain</source>
      <translation>每条链中每个任务的最大退火步数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>default: tlhha</source>
      <translation>默认：tlhha</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>leave out the refinement after the method</source>
      <translation>算法结束后不做精修</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>dynamic (default), thirds, halves, static, or each crane's slots: 1-30,15-45</source>
      <translation>dynamic（默认）、thirds、halves、static，或各门吊的轨位：1-30,15-45</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>the paper's parameters</source>
      <translation>论文中的参数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>{text} (default: {value:g})</source>
      <translation>{text}（默认：{value:g}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>{value} is not one of {rules}, nor slots such as 1-30,15-45</source>
      <translation>{value} 不在 {rules} 之列，也不是 1-30,15-45 这样的轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/views.py" />
      <source>Manifest</source>
      <translation>装卸清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>{id} goes to {place}</source>
      <translation>{id} 放到 {place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/solve.py" />
      <source>Chosen positions</source>
      <translation>自动选定的箱位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/start_failures.py" />
      <source>Qt needs system libraries that are missing: {libraries}. This command installs them:

    {command}
</source>
      <translation>缺少 Qt 所需的系统库：{libraries}。可用以下命令安装：

    {command}
</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/start_failures.py" />
      <source>Qt needs system libraries that are missing: {libraries}. Install them with your system's package manager.</source>
      <translation>缺少 Qt 所需的系统库：{libraries}。请用系统的软件包管理器安装。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>default: the Dalian train</source>
      <translation>默认：大连列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>the folder for results, charts and plans; the runs already in it are kept</source>
      <translation>存放结果、图表和计划的文件夹；其中已有的试算会保留</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>discard the runs that the folder holds</source>
      <translation>丢弃文件夹中已有的试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>do the first release's runs again</source>
      <translation>重做首个版本完成的试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>the runs</source>
      <translation>试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>how long each run searches (default: 2)</source>
      <translation>每次试算的搜索时长（默认：2）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>how many schedules each run tries; given alone, there is no time limit</source>
      <translation>每次试算尝试的方案数；单独给出时不限时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>how many seeds each setting is run with (default: 3)</source>
      <translation>每种设置使用的随机种子数（默认：3）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>the first seed (default: 0)</source>
      <translation>第一个随机种子（默认：0）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>how many runs go at a time (default: one per core)</source>
      <translation>同时进行的试算数（默认：每核一个）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>the truck counts, stop positions or sizes of made-up trains: 0-7, 10,20 or none</source>
      <translation>集卡数量、停车位置或模拟列车的箱数：0-7、10,20 或 none</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>made-up trains</source>
      <translation>模拟列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>study a made-up train of N containers instead of a manifest</source>
      <translation>不用清单，改为分析一列有 N 箱的模拟列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>default: near</source>
      <translation>默认：near</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>workers is {value}; it must be from 1 to {most}</source>
      <translation>workers 为 {value}，须在 1 至 {most} 之间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>Choose another folder for --out, or add --restart to discard what it holds.</source>
      <translation>请为 --out 另选文件夹，或加上 --restart 丢弃其中的内容。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>Stopped with {progress}. The same command goes on from there.</source>
      <translation>已停止，{progress}。再次运行同一命令即可继续。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>Saved in {folder}: {count} runs, of which {kept} were already there.</source>
      <translation>已保存到 {folder}：共 {count} 次试算，其中 {kept} 次是原有的。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>Saved in {folder}: {count} runs.</source>
      <translation>已保存到 {folder}：共 {count} 次试算。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>give a manifest or --generate, not both</source>
      <translation>清单和 --generate 只能给出一个</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>--generate needs 1 or more containers</source>
      <translation>--generate 至少需要 1 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>{progress}  (Ctrl+C keeps them)</source>
      <translation>{progress}  （Ctrl+C 保留已完成的）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/study.py" />
      <source>Add --redo-old to do those runs again.</source>
      <translation>加上 --redo-old 可重做这些试算。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/window.py" />
      <source>a manifest or a plan</source>
      <translation>清单或计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/window.py" />
      <source>the terminal for that manifest (default: the one last chosen in the window)</source>
      <translation>该清单所用的场站（默认：窗口中上次选用的）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/cli/window.py" />
      <source>there is no screen to open the window on; see rctdesk --help</source>
      <translation>没有可显示窗口的屏幕；请参阅 rctdesk --help</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/__init__.py" />
      <source>{file}: work lists are saved as .pdf, .xlsx or .csv</source>
      <translation>{file}：作业单只能保存为 .pdf、.xlsx 或 .csv</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>Other containers miss it in this plan too.</source>
      <translation>在此计划中，其他箱也赶不上。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>This plan was not made for that departure; solving again may meet it.</source>
      <translation>此计划不是按该发车时间制定的；重新求解或许能赶上。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>A longer search may still meet it.</source>
      <translation>延长搜索时间或许仍能赶上。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>One more truck would meet it: in a trial, the train was done at {time}.</source>
      <translation>再加一辆集卡即可赶上：试算中列车于 {time} 作业完毕。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>With one more truck it could leave at {time}.</source>
      <translation>再加一辆集卡，列车可于 {time} 发车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>With this plan it could leave at {time}, which is {span} later.</source>
      <translation>按此计划，列车可于 {time} 发车，即推迟 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>{id} (ready at {time})</source>
      <translation>{id}（{time} 就绪）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/departure.py" />
      <source>No plan can have {ids} on time.</source>
      <translation>任何计划都无法让 {ids} 准时完成。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/edition.py" />
      <source>Revision {revision}</source>
      <translation>版本 {revision}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/edition.py" />
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Printed {time}</source>
      <translation>打印时间 {time}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/edition.py" />
      <source>NEW PLAN from {time}. This replaces all earlier revisions.</source>
      <translation>新计划，自 {time} 起执行。此前各版本一律作废。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/__init__.py" />
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Work lists</source>
      <translation>作业单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/__init__.py" />
      <source>no installed font has {characters}; install one, such as Noto Sans CJK</source>
      <translation>已安装的字体都不含 {characters}；请安装 Noto Sans CJK 等字体</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Take</source>
      <translation>取箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Deliver</source>
      <translation>送达</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>… The rest is in the manifest.</source>
      <translation>……其余内容见装卸清单。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Work list: {count} move</source>
      <translation>作业单：{count} 项任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Work list: {count} moves</source>
      <translation>作业单：{count} 项任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Work list: {left} of {count} to do</source>
      <translation>作业单：共 {count} 项，待完成 {left} 项</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Sheet {sheet} of {sheets}</source>
      <translation>第 {sheet} 张，共 {sheets} 张</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Continued.</source>
      <translation>接上页。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Times count from the start of work.</source>
      <translation>时间从开工起算。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Step</source>
      <translation>序号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <location filename="../../rctdesk/exports/work_lists.py" />
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <source>Container</source>
      <translation>箱号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>From</source>
      <translation>起点</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>To</source>
      <translation>终点</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>{job}, {size} ft</source>
      <translation>{job}，{size} 英尺</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <location filename="../../rctdesk/replay/captions.py" />
      <location filename="../../rctdesk/ui/yard/view.py" />
      <source>Wagon {wagon}</source>
      <translation>车号 {wagon}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/driver_list.py" />
      <source>Finished by {time}: do not do these again</source>
      <translation>{time} 前已完成：请勿重复作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <source>Work plan for {train}</source>
      <translation>{train} 作业计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <source>Work plan</source>
      <translation>作业计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Moves</source>
      <translation>任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <source>First lift</source>
      <translation>首次吊装</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <source>Last lift ends</source>
      <translation>末次吊装结束</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <location filename="../../rctdesk/ui/charts/travel.py" />
      <source>Loaded travel</source>
      <translation>重载走行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <location filename="../../rctdesk/ui/charts/travel.py" />
      <source>Empty travel</source>
      <translation>空载走行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/overview.py" />
      <source>Waiting</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/pages.py" />
      <source>Page {number}</source>
      <translation>第 {number} 页</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>Time–distance chart</source>
      <translation>时距图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>Time–distance chart, part {part} of {parts}</source>
      <translation>时距图（第 {part} 部分，共 {parts} 部分）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>lift</source>
      <translation>吊装</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>waits or gives way</source>
      <translation>等待或避让</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <location filename="../../rctdesk/exports/work_lists.py" />
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <location filename="../../rctdesk/ui/yard/gantry.py" />
      <source>out of service</source>
      <translation>停用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>container on a truck</source>
      <translation>箱在集卡上</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>crossing area</source>
      <translation>交叉作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>{crane} only</source>
      <translation>{crane} 专用区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Slot</source>
      <translation>轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>Numbers are the steps of each crane's work list.</source>
      <translation>数字为各门吊作业单中的序号。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>Re-planned {time}</source>
      <translation>{time} 重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>Last lift ends {time}</source>
      <translation>{time} 完工</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/time_distance.py" />
      <source>Departure {time}</source>
      <translation>{time} 发车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/train_diagram.py" />
      <source>Containers to load</source>
      <translation>待装箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/train_diagram.py" />
      <source>Containers to discharge</source>
      <translation>待卸箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/train_diagram.py" />
      <source>{title}: track {track}</source>
      <translation>{title}：{track} 道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/pdf/train_diagram.py" />
      <source>with the crane, and the time of its lift at the railcar</source>
      <translation>标有门吊及其在该车位吊装的时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Remarks</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Machine</source>
      <translation>设备</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Summary</source>
      <translation>概要</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Work list for {machine}</source>
      <translation>{machine} 作业单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Finished</source>
      <translation>已完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Begun</source>
      <translation>已开始</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>To do</source>
      <translation>待完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/spreadsheets.py" />
      <source>Status</source>
      <translation>状态</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>dispatcher's rule</source>
      <translation>调度规则</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>old order, carried on</source>
      <translation>沿用原顺序</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>TLHHA</source>
      <translation>TLHHA</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>refinement</source>
      <translation>精修</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>exact search</source>
      <translation>精确搜索</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/measures.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Finish time</source>
      <translation>完工时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/measures.py" />
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Cost</source>
      <translation>成本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/measures.py" />
      <location filename="../../rctdesk/training/figures.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Energy</source>
      <translation>能耗</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{energy:,.1f} kg</source>
      <translation>{energy:,.1f} kg</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/measures.py" />
      <location filename="../../rctdesk/training/figures.py" />
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Balance</source>
      <translation>均衡度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>starts at {start} and takes {span}</source>
      <translation>{start} 开始，用时 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Work</source>
      <translation>起止时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>The balance target of {target} was missed: this plan reaches {balance}. It is still safe to use.</source>
      <translation>未达到 {target} 的均衡度目标：本计划为 {balance}。计划仍可安全使用。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Note</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{loads} to load</source>
      <translation>装车 {loads} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{loads} to load, {discharges} to discharge</source>
      <translation>装车 {loads} 箱，卸车 {discharges} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Containers</source>
      <translation>箱量</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{direct} direct, {split} split (trucks used: {used} of {fleet})</source>
      <translation>直接吊运 {direct} 箱，接力吊运 {split} 箱（{fleet} 辆集卡中使用 {used} 辆）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/ui/charts/timeline.py" />
      <source>Re-planned</source>
      <translation>已重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>at {time}</source>
      <translation>于 {time}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{machine} from {start} to {end}</source>
      <translation>{machine}：{start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{machine} from {start} on</source>
      <translation>{machine}：自 {start} 起</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Out of service</source>
      <translation>停用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/measures.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Score</source>
      <translation>目标值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{score:.1f} (lower is better)</source>
      <translation>{score:.1f}（越低越好）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Against the rule</source>
      <translation>对比调度规则</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Quality</source>
      <translation>解的质量</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>proved to be the best possible</source>
      <translation>已证明为最优</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>at most {gap} above the best possible</source>
      <translation>与最优解至多相差 {gap}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>at most {gap} above the best balanced plan</source>
      <translation>最多比最优的均衡计划高 {gap}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>dispatcher's rule within the fixed areas</source>
      <translation>固定作业区内的调度规则</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{stage}: score {score:.1f} ({seconds:.1f} s, {count:,} evaluations)</source>
      <translation>{stage}：目标值 {score:.1f}（{seconds:.1f} 秒，评估 {count:,} 次）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{stage}: score {score:.1f}</source>
      <translation>{stage}：目标值 {score:.1f}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{result}, {span} late</source>
      <translation>{result}，晚点 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{result}, below the balance target</source>
      <translation>{result}，未达均衡度目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Stages</source>
      <translation>求解阶段</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>No move changes</source>
      <translation>任务均无变化</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{count} move changes</source>
      <translation>{count} 项任务有变化</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{count} moves change</source>
      <translation>{count} 项任务有变化</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{count} only shifts in time</source>
      <translation>{count} 项仅时间变动</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{count} only shift in time</source>
      <translation>{count} 项仅时间变动</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{time}, with {margin} to spare</source>
      <translation>{time}，富余 {margin}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/ui/charts/timeline.py" />
      <source>Departure</source>
      <translation>发车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{time} is missed: the last lift at the train ends {margin} late</source>
      <translation>赶不上 {time}：列车上的最后一次吊装晚 {margin} 结束</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>Remedy</source>
      <translation>对策</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{crane} slots {first}–{last}</source>
      <translation>{crane} 轨位 {first}–{last}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>Crane areas</source>
      <translation>门吊作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>slots {spans}</source>
      <translation>轨位 {spans}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>none</source>
      <translation>无</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <location filename="../../rctdesk/ui/charts/search_plots.py" />
      <location filename="../../rctdesk/ui/charts/time_distance.py" />
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Crossing area</source>
      <translation>交叉作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>no better than the dispatcher's rule</source>
      <translation>不优于调度规则</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{span} sooner</source>
      <translation>提前 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{span} later</source>
      <translation>推迟 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{share} better</source>
      <translation>改善 {share}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{share} worse</source>
      <translation>变差 {share}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{time} and {score} in score than the dispatcher's rule</source>
      <translation>完工{time}，目标值{score}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{time} and {score} in score than the dispatcher's rule, which is late</source>
      <translation>完工{time}，目标值{score}（调度规则会晚点）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/summary.py" />
      <source>{time} and {score} in score than the dispatcher's rule, which is unbalanced</source>
      <translation>完工{time}，目标值{score}（调度规则的作业不均衡）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Size (ft)</source>
      <translation>尺寸（英尺）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Job</source>
      <translation>作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Take at</source>
      <translation>取箱时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Deliver at</source>
      <translation>送达时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Done at</source>
      <translation>完成时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Wagon</source>
      <translation>车号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Notes</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Start at slot {slot}.</source>
      <translation>从轨位 {slot} 出发。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Start at slot {slot}. Lift only within slots {first} to {last}.</source>
      <translation>从轨位 {slot} 出发。只在轨位 {first} 至 {last} 之间吊装。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Lift only within slots {first} to {last}.</source>
      <translation>只在轨位 {first} 至 {last} 内吊装。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Return to slot {slot} by {time}.</source>
      <translation>{time} 前返回轨位 {slot}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>No lifts: stand by.</source>
      <translation>没有吊装任务：原地待命。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>At {time}: {advice}.</source>
      <translation>{time}：{advice}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>No moves are left for you.</source>
      <translation>您已没有剩余任务。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Go on with step {step}.</source>
      <translation>从第 {step} 步继续。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Go on with step {step}: you already have its container.</source>
      <translation>从第 {step} 步继续：该箱已在您的设备上。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Re-planned at {time}: go on from this step.</source>
      <translation>{time} 已重排：从这一步继续。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Re-planned at {time}.</source>
      <translation>已于 {time} 重排。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Before the pick: {advice}.</source>
      <translation>抓箱前：{advice}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Before the drop: {advice}.</source>
      <translation>落箱前：{advice}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Before loading: {advice}.</source>
      <translation>装箱前：{advice}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Before unloading: {advice}.</source>
      <translation>卸箱前：{advice}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>, then </source>
      <translation>，然后</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>bay {bay}</source>
      <translation>{bay} 贝</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>{machine} at {place}</source>
      <translation>{machine}（{place}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Hand over to {crane}.</source>
      <translation>交给 {crane}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>Handed over by {crane}.</source>
      <translation>由 {crane} 交来。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>out of service until {until}</source>
      <translation>停用至 {until}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>give way to {other}</source>
      <translation>避让 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>give way to {other} and wait {span}</source>
      <translation>避让 {other} 并等待 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait for {other} ({span})</source>
      <translation>等待 {other}（{span}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait until the container is ready at {until}</source>
      <translation>等到 {until} 该箱就绪</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait until {other} has taken {id} off the railcar ({span})</source>
      <translation>等 {other} 把 {id} 卸下车（{span}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait until {other} has moved {id} in this stack ({span})</source>
      <translation>等 {other} 先吊运同一箱垛的 {id}（{span}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait until {other} has delivered {id} ({span})</source>
      <translation>等 {other} 送达 {id}（{span}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait until the plan is changed ({span})</source>
      <translation>等待计划调整（{span}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>wait until {until}</source>
      <translation>等到 {until}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/exports/work_lists.py" />
      <source>a crane</source>
      <translation>门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <source>its direction or size is not settled</source>
      <translation>其装卸方向或尺寸尚未确定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>it is struck out</source>
      <translation>已被划掉</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <source>it is on a hidden sheet</source>
      <translation>位于隐藏的工作表中</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <source>it is on another sheet</source>
      <translation>位于另一个工作表中</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <source>it stands in a title, a total or a note</source>
      <translation>位于标题、合计或备注中</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <source>its column is hidden</source>
      <translation>所在列已隐藏</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/accounting.py" />
      <source>it stands in column {name}, beside another container</source>
      <translation>位于 {name} 列，同一行另有集装箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cancellations.py" />
      <source>the list says {words} of row {rows}; is it still to be planned?</source>
      <translation>清单对第 {rows} 行注明了 {words}；是否仍排入计划？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cancellations.py" />
      <source>the list says {words} of rows {rows}; are they still to be planned?</source>
      <translation>清单对第 {rows} 行注明了 {words}；是否仍排入计划？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cancellations.py" />
      <source>the list says {words} of it</source>
      <translation>清单对它注明了 {words}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>the {name} is a formula that was never calculated; open the file in a spreadsheet and save it</source>
      <translation>{name}是从未计算过的公式；请用电子表格软件打开文件并保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>the {name} is the spreadsheet error {value}</source>
      <translation>{name}是电子表格错误值 {value}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is far too large</source>
      <translation>{name} {value} 过大</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is not a whole number</source>
      <translation>{name} {value} 不是整数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is not a number</source>
      <translation>{name} {value} 不是数值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} has a date; it needs a time of day too, and the train a start time</source>
      <translation>{name} {value} 带有日期；还需写明时刻，且列车须有开始时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} could have decimals or thousands; write it without the mark</source>
      <translation>{name} {value} 中的符号可能是小数点，也可能是千位分隔符；请去掉该符号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is not a number of seconds</source>
      <translation>{name} {value} 不是秒数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>ready time {value} is a time of day, but the train has no start time</source>
      <translation>就绪时间 {value} 是时刻，但列车没有设定开工时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is neither load nor discharge</source>
      <translation>{name} {value} 既不是装车也不是卸车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} means 40 feet as an ISO code and 45 otherwise; write 40 or 45</source>
      <translation>{name} {value} 按 ISO 代码是 40 英尺，否则是 45 英尺；请写 40 或 45</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is not 20, 40 or 45 feet, nor an ISO code</source>
      <translation>{name} {value} 不是 20、40 或 45 英尺，也不是 ISO 代码</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>{name} {value} is neither yes nor no</source>
      <translation>{name} {value} 既不是“是”也不是“否”</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>a spreadsheet has made a date, {value}, of the yard position; enter it as text</source>
      <translation>电子表格把箱位变成了日期 {value}；请按文本格式输入</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/cells.py" />
      <source>yard position {value} is not block, bay, row and tier, such as A-12-03-2</source>
      <translation>箱位 {value} 不是“箱区-贝-排-层”的形式，如 A-12-03-2</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/column_survey.py" />
      <source>column {name} is read as the {role}</source>
      <translation>{name} 列按{role}读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/column_survey.py" />
      <source>Read it as the {role}</source>
      <translation>读作{role}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/column_survey.py" />
      <location filename="../../rctdesk/files/manifest/further_containers.py" />
      <source>Keep it as a note</source>
      <translation>留作备注</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/column_survey.py" />
      <location filename="../../rctdesk/files/manifest/unread_columns.py" />
      <source>Leave the column out</source>
      <translation>不读取此列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/columns.py" />
      <source>the mapping names a column {name}, which the file does not have</source>
      <translation>列映射中的 {name} 列在文件中不存在</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/columns.py" />
      <source>map either one yard position, or a bay and a row, but not both</source>
      <translation>请映射一个箱位列，或分别映射贝位和排，两者不能并用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/columns.py" />
      <source>column {name} is hidden; is it still the {role}?</source>
      <translation>{name} 列已隐藏；是否仍作为{role}？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/columns.py" />
      <source>column {name} may be the position in the train, or only a running number</source>
      <translation>{name} 列可能是车位，也可能只是流水号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/columns.py" />
      <source>more than one column could be the {role}: {names}</source>
      <translation>有多列都可能是{role}：{names}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>rows named by letters are counted from A as 1</source>
      <translation>以字母命名的排从 A 起计为第 1 排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>the {role} has no unit, and is read as seconds</source>
      <translation>{role}没有单位，按秒读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>{value} looks like a wagon number, not a position in the train</source>
      <translation>{value} 像是车号，而不是车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>{name} {value} is read with decimals; write thousands without a mark</source>
      <translation>{name} {value} 按小数读取；若表示千位，请不要加分隔符</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>the id is longer than {most} characters</source>
      <translation>箱号超过 {most} 个字符</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>positions in the train cannot come from a rounded wagon number, {number}</source>
      <translation>车号 {number} 已被舍入，无法据此确定车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>yard position {value} has lost its leading zero, and is read as 0{digits}</source>
      <translation>箱位 {value} 丢失了开头的零，按 0{digits} 读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>yard positions are cut up like this one: {value} is bay {bay}, row {row}</source>
      <translation>箱位按此例拆分：{value} 即 {bay} 贝 {row} 排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>a tier without a bay and row is ignored</source>
      <translation>没有贝位和排的层号将被忽略</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>there is no yard position</source>
      <translation>缺少箱位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>there is no bay</source>
      <translation>缺少贝位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>there is no row</source>
      <translation>缺少排号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>there is no railcar</source>
      <translation>缺少车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>column {number}</source>
      <translation>第 {number} 列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>the yard blocks {names} are planned as if they were one</source>
      <translation>箱区 {names} 将按同一个箱区编制计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/containers.py" />
      <source>yard block</source>
      <translation>箱区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{number} is not planned ({place}): {reason}</source>
      <translation>{number} 未列入计划（{place}）：{reason}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} container: {loads}, {discharges}</source>
      <translation>共 {count} 箱：{loads}，{discharges}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} containers: {loads}, {discharges}</source>
      <translation>共 {count} 箱：{loads}，{discharges}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} load</source>
      <translation>装车 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} loads</source>
      <translation>装车 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} discharge</source>
      <translation>卸车 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} discharges</source>
      <translation>卸车 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/count.py" />
      <source>{count} × {feet} ft</source>
      <translation>{count} × {feet} 英尺</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/doubts.py" />
      <source>No, leave it out</source>
      <translation>否，不排入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/doubts.py" />
      <source>No, leave them out</source>
      <translation>否，不列入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/doubts.py" />
      <source>Yes, plan it</source>
      <translation>是，排入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/doubts.py" />
      <location filename="../../rctdesk/files/manifest/further_containers.py" />
      <source>Yes, plan them</source>
      <translation>是，列入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/draft.py" />
      <source>pasted text</source>
      <translation>粘贴的文本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/draft.py" />
      <source>more than one sheet looks like a manifest: {names}</source>
      <translation>有多个工作表都像清单：{names}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/draft.py" />
      <source>{file}, {place}: {cause}</source>
      <translation>{file}，{place}：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/draft.py" />
      <source>there is no sheet {name} with anything on it; there are: {names}</source>
      <translation>没有名为 {name} 且有内容的工作表；现有：{names}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/draft.py" />
      <source>this is not a workbook, so it has no sheets</source>
      <translation>这不是工作簿，没有工作表</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/further_containers.py" />
      <source>column {name} holds container numbers too; are they part of this train?</source>
      <translation>{name} 列中也有箱号；它们属于本列车吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/further_containers.py" />
      <source>They are the containers' ids</source>
      <translation>这些才是箱号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/identifiers.py" />
      <source>a spreadsheet has rounded the id {number}; format the column as text</source>
      <translation>箱号 {number} 已被电子表格舍入；请将该列设为文本格式</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/identifiers.py" />
      <source>{number} looks like a container number, but those have seven digits</source>
      <translation>{number} 像是箱号，但箱号应有七位数字</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/identifiers.py" />
      <source>a spreadsheet has rounded wagon number {number}; format the column as text</source>
      <translation>电子表格对车号 {number} 做了舍入；请把该列设为文本格式</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/identifiers.py" />
      <source>{number} may be mistyped: its check digit should be {expected}</source>
      <translation>{number} 可能有误：其校验码应为 {expected}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>you left its row out</source>
      <translation>您已排除所在行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>it is neither loaded nor discharged</source>
      <translation>既不装车也不卸车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>this cell has words and several container numbers; leave only those to be planned</source>
      <translation>此单元格中有文字和多个箱号；请只保留要列入计划的箱号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>one container seems to replace another here; leave only the one to be planned</source>
      <translation>此处似乎是用一个集装箱替换另一个；请只保留要排入计划的那个</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>column {name} names several trains, and all their containers are planned</source>
      <translation>{name} 列中有多个车次，其集装箱已全部列入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>all are read as loads; if column {name} gives the direction, map it so</source>
      <translation>全部按装车读取；如果 {name} 列表示装卸方向，请如此指定该列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>a list with other headings starts here; give each list a file or sheet</source>
      <translation>从这里开始是另一份表头不同的清单；请每份清单单独用一个文件或工作表</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>it lists no containers</source>
      <translation>其中没有列出集装箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>no column gives yard positions, so they are all chosen</source>
      <translation>没有箱位列，因此全部箱位由程序选定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>there are wagon numbers, but no railcar positions in the train</source>
      <translation>有车号，但没有车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>there is no row of headings, such as id, bay, row, railcar</source>
      <translation>没有表头行，如：箱号、贝位、排、车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>no column was found for: {names}. Headings not understood: {headings}</source>
      <translation>未找到以下各列：{names}。无法识别的表头：{headings}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>no column was found for: {names}</source>
      <translation>未找到以下各列：{names}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>some terminals call the bay "row": here a bay is along the track, a row across</source>
      <translation>有的场站把贝位称作“排”：本程序中贝位沿股道方向，排垂直于股道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>there are more cells than headings; is there a separator inside a value?</source>
      <translation>单元格比表头多；是否有值里含分隔符？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>a value is missing, and spaces do not show from which column</source>
      <translation>缺少一个值，仅凭空格无法判断是哪一列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>bay and row seem to be the other way round: some terminals call the bay "row"</source>
      <translation>贝位和排似乎颠倒了：有的场站把贝位称作“排”</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>railcar {railcar} is wagon {wagon} here, but {other} further up</source>
      <translation>{railcar} 号车位的车号在这里是 {wagon}，在前面却是 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>wagon {wagon} is railcar {railcar} here, but {other} further up</source>
      <translation>车号 {wagon} 的车位在这里是 {railcar}，在前面却是 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>{text} is not a container, and is skipped</source>
      <translation>{text} 不是集装箱，已跳过</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/interpretation.py" />
      <source>wagons without a container are skipped: {count}, from here on</source>
      <translation>已跳过没有箱的车辆：从这里起共 {count} 辆</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/mappings.py" />
      <source>{text} is not a mapping such as Row=bay,Line=row</source>
      <translation>{text} 不是 Row=bay,Line=row 这样的列映射</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/mappings.py" />
      <source>a column cannot be read as {word}; did you mean {nearest}?</source>
      <translation>不能把列读作 {word}；是否指 {nearest}？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/mappings.py" />
      <source>{file} is from a newer RCT Desk, and is left as it is</source>
      <translation>{file} 来自较新的 RCT Desk，未作改动</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/other_sheets.py" />
      <source>sheet {name} lists {count} more container; is it part of this train?</source>
      <translation>工作表 {name} 中另有 {count} 个集装箱；是否属于本列车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/other_sheets.py" />
      <source>sheet {name} lists {count} more containers; are they part of this train?</source>
      <translation>工作表 {name} 中另有 {count} 个集装箱；是否属于本列车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/other_trains.py" />
      <source>the list names several trains ({names}); which is to be planned?</source>
      <translation>清单中有多个车次（{names}）；要为哪一个编制计划？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/other_trains.py" />
      <source>Only {name}</source>
      <translation>仅 {name}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/other_trains.py" />
      <source>All, as one train</source>
      <translation>全部，作为一列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/other_trains.py" />
      <source>it is listed for train {name}</source>
      <translation>它属于车次 {name}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>the ready times have dates; on which day does work start at {time}?</source>
      <translation>就绪时间带有日期；作业在哪一天的 {time} 开始？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>is ready time {value} a time of day, or seconds after the start?</source>
      <translation>就绪时间 {value} 是时刻，还是开始后的秒数？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>A time of day</source>
      <translation>时刻</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>Seconds</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>the list speaks of {word}; in which unit are the times that have none?</source>
      <translation>清单中提到 {word}；未注明单位的时间用什么单位？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>Minutes</source>
      <translation>分钟</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>Hours</source>
      <translation>小时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>is ready time {value} a time of day, or hours and minutes after the start?</source>
      <translation>就绪时间 {value} 是时刻，还是开始后的小时和分钟数？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/ready_times.py" />
      <source>After the start</source>
      <translation>开始后的时长</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sections.py" />
      <source>{title} is taken for the terminal's only track</source>
      <translation>{title} 按场站唯一的股道处理</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sections.py" />
      <source>the title {title} gives the {name} of the containers below it</source>
      <translation>标题 {title} 给出了其下各集装箱的{name}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sections.py" />
      <source>the sheet's name, {title}, gives the {name} of its containers</source>
      <translation>工作表名称 {title} 给出了其中各集装箱的{name}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sections.py" />
      <source>are the containers that go with {title} loaded or discharged?</source>
      <translation>与 {title} 对应的集装箱是装车还是卸车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sections.py" />
      <source>on which of the terminal's tracks are the containers under {title}?</source>
      <translation>{title} 下的集装箱在场站的哪条股道上？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sections.py" />
      <source>how long are the containers under {title}?</source>
      <translation>{title} 下的集装箱是什么尺寸？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sheet.py" />
      <source>a train may have at most {most} containers</source>
      <translation>一列车最多 {most} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/sheet.py" />
      <source>the manifest's rows do not match its columns</source>
      <translation>清单的行与列不匹配</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/source.py" />
      <source>the file's encoding is not certain; as {encoding} this reads {text}</source>
      <translation>无法确定文件的编码；按{encoding}读作 {text}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/totals.py" />
      <source>the total gives the number of containers as {stated}, but the list has {count}</source>
      <translation>合计写的是 {stated} 箱，但清单中有 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unread_columns.py" />
      <source>column {name} holds {value}; is it the {role}?</source>
      <translation>{name} 列中有 {value}；它是{role}吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unread_columns.py" />
      <source>column {name} seems to say which containers are discharged; does it?</source>
      <translation>{name} 列似乎表示哪些集装箱要卸车；是这样吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unread_columns.py" />
      <source>column {name} has formulas that were never calculated; open the file in a spreadsheet and save it, or do without them</source>
      <translation>{name} 列中有从未计算过的公式；请用电子表格软件打开文件并保存，或不使用此列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unread_columns.py" />
      <source>column {name} is only kept as a note; is it the {role}?</source>
      <translation>{name} 列仅作为备注保留；它是{role}吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>row {rows} is hidden or filtered out; is it part of this train?</source>
      <translation>第 {rows} 行被隐藏或筛选掉了；是否属于本列车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>rows {rows} are hidden or filtered out; are they part of this train?</source>
      <translation>第 {rows} 行被隐藏或筛选掉了；是否属于本列车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>its row is hidden or filtered out</source>
      <translation>所在行被隐藏或筛选掉</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>row {rows} has struck-out cells; is it still to be planned?</source>
      <translation>第 {rows} 行有带删除线的单元格；是否仍排入计划？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>rows {rows} have struck-out cells; are they still to be planned?</source>
      <translation>第 {rows} 行有带删除线的单元格；是否仍排入计划？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/unseen_rows.py" />
      <source>{rows} and {count} more</source>
      <translation>{rows} 及另外 {count}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>Neither: leave it out</source>
      <translation>都不是：不排入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>Neither: leave them out</source>
      <translation>都不是：不列入计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>Load: yard to train</source>
      <translation>装车：从堆场到列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>Discharge: train to yard</source>
      <translation>卸车：从列车到堆场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>{feet} ft</source>
      <translation>{feet} 英尺</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>Track {number}</source>
      <translation>股道 {number}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>direction {value} is neither load nor discharge; which is meant?</source>
      <translation>装卸方向 {value} 既不是装车也不是卸车；指的是哪一种？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>size {value} is not plainly 20, 40 or 45 feet; which is meant?</source>
      <translation>尺寸 {value} 无法明确读作 20、40 或 45 英尺；指的是哪一种？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>size {value} means 40 feet as an ISO code and 45 otherwise; which is it?</source>
      <translation>尺寸 {value} 作为 ISO 代码表示 40 英尺，否则表示 45 英尺；是哪一种？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>which of the terminal's tracks is {value}?</source>
      <translation>{value} 是场站的哪条股道？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>remarks such as {value} give no direction; which is meant for their containers?</source>
      <translation>{value} 等备注没有说明装卸方向；这些集装箱是装车还是卸车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>a blank size is read as 40 feet</source>
      <translation>空白的尺寸按 40 英尺读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>load</source>
      <translation>装车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>a blank {name} is read as {default}, not as the {above} above it</source>
      <translation>空白的{name}按 {default} 读取，而不是其上方的 {above}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>the {name} is blank below {above}; does that hold for the rows below it?</source>
      <translation>{above} 下方的{name}为空白；该值是否也适用于下面各行？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>Yes, a blank is the same as above</source>
      <translation>是，空白表示同上</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/values_in_doubt.py" />
      <source>No, a blank means {default}</source>
      <translation>否，空白表示 {default}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>container id</source>
      <translation>箱号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>bay</source>
      <translation>贝位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>row</source>
      <translation>排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>railcar position</source>
      <translation>车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>direction</source>
      <translation>装卸方向</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>tier</source>
      <translation>层</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>track</source>
      <translation>股道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>ready time</source>
      <translation>就绪时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>goes after</source>
      <translation>前序箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>pick time</source>
      <translation>抓箱用时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>drop time</source>
      <translation>落箱用时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>wagon number</source>
      <translation>车号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>position chosen by the program</source>
      <translation>箱位由程序选定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>yard position (bay-row-tier)</source>
      <translation>箱位（贝-排-层）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>yard position (row-bay-tier)</source>
      <translation>箱位（排-贝-层）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <source>kept as a note</source>
      <translation>留作备注</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/manifest/vocabulary.py" />
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>left out</source>
      <translation>不读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/profiles.py" />
      <source>A name must have 1 to {most} characters.</source>
      <translation>名称须为 1 至 {most} 个字符。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/profiles.py" />
      <source>The name must suit a file: avoid &lt; &gt; : " / \ | ? * and outer dots.</source>
      <translation>名称须能用作文件名：不要含 &lt; &gt; : " / \ | ? *，首尾不要用点号。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/profiles.py" />
      <source>{file} cannot be deleted: {cause}</source>
      <translation>无法删除 {file}：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/samples.py" />
      <source>The Dalian train</source>
      <translation>大连列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/samples.py" />
      <source>30 containers, two cranes and three trucks. Press Solve and watch the search.</source>
      <translation>30 箱，两台门吊，三辆集卡。可直接求解。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/samples.py" />
      <location filename="../../rctdesk/ui/training/classroom.py" />
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>The paper's schedule</source>
      <translation>论文中的方案</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/samples.py" />
      <source>The same train as Ren et al. (2021) planned it, ready to play.</source>
      <translation>Ren 等（2021）为该车编的计划，可播放。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/samples.py" />
      <source>A mixed shift</source>
      <translation>装卸混合班次</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/samples.py" />
      <source>96 containers off and onto two trains, with stacks and three cranes.</source>
      <translation>两列车共装卸 96 箱，多层堆码，三台门吊。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/delimited.py" />
      <source>line {number}: a cell is far too long, or a quotation mark is never closed</source>
      <translation>第 {number} 行：单元格过长，或引号没有闭合</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/delimited.py" />
      <source>line {number}: a quotation mark is never closed</source>
      <translation>第 {number} 行：引号没有闭合</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/delimited.py" />
      <source>a cell in quotation marks runs on over what look like further rows</source>
      <translation>一个带引号的单元格似乎包含了后面的若干行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Western European (Windows-1252)</source>
      <translation>西欧（Windows-1252）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Simplified Chinese (GBK)</source>
      <translation>简体中文（GBK）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Traditional Chinese (Big5)</source>
      <translation>繁体中文（Big5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Central European (Windows-1250)</source>
      <translation>中欧（Windows-1250）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Cyrillic (Windows-1251)</source>
      <translation>西里尔文（Windows-1251）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Japanese (Shift JIS)</source>
      <translation>日文（Shift JIS）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Korean (Windows-949)</source>
      <translation>韩文（Windows-949）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Western European (DOS)</source>
      <translation>西欧（DOS）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Western European (Mac)</source>
      <translation>西欧（Mac）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Unicode (UTF-8)</source>
      <translation>Unicode（UTF-8）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>Unicode (UTF-16)</source>
      <translation>Unicode（UTF-16）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>this is neither text nor a workbook (xlsx, xls or ods)</source>
      <translation>这既不是文本，也不是工作簿（xlsx、xls 或 ods）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>line {number} is not text in the encoding {name}</source>
      <translation>第 {number} 行不是 {name} 编码的文本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/encodings.py" />
      <source>there is no encoding {name}</source>
      <translation>没有 {name} 这种编码</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/look.py" />
      <source>a sheet has values as far as row {row}, column {column}: far too large for a manifest. Copy the list alone into a new workbook</source>
      <translation>有工作表的数据一直延伸到第 {row} 行、第 {column} 列，远超清单应有的大小。请只把清单复制到新的工作簿中</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/source.py" />
      <source>this is a PDF; ask for the list as a spreadsheet or CSV file</source>
      <translation>这是 PDF；请索取电子表格或 CSV 格式的清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/source.py" />
      <source>this is JSON, perhaps a plan; a manifest is a table</source>
      <translation>这是 JSON，可能是计划；清单应是表格</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/source.py" />
      <source>this is a terminal's settings; a manifest is a table</source>
      <translation>这是场站设置；清单应是表格</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/source.py" />
      <source>this is a web page or XML with no table; open it and save the list as xlsx</source>
      <translation>这是不含表格的网页或 XML；请打开后将清单另存为 xlsx</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/source.py" />
      <source>this XML spreadsheet is damaged: {cause}</source>
      <translation>此 XML 电子表格已损坏：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/source.py" />
      <source>it is empty</source>
      <translation>内容为空</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/table.py" />
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>line {number}</source>
      <translation>第 {number} 行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/table.py" />
      <source>sheet {name}, row {number}</source>
      <translation>工作表 {name} 第 {number} 行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/table.py" />
      <source>there are more than {most} columns</source>
      <translation>超过 {most} 列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/table.py" />
      <source>there are more than {rows} rows; the limit is {most} containers</source>
      <translation>超过 {rows} 行；上限为 {most} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/workbook.py" />
      <source>the workbook has a password; save a copy without it</source>
      <translation>工作簿设有密码；请另存一份不带密码的副本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/workbook.py" />
      <source>this is not a workbook (xlsx, xls or ods), or it is damaged</source>
      <translation>这不是工作簿（xlsx、xls 或 ods），或文件已损坏</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/workbook.py" />
      <source>this sheet's formatting cannot be read, so hidden rows and error cells go unnoticed; open it in a spreadsheet and save it as xlsx</source>
      <translation>无法读取此工作表的格式，因此无法发现隐藏行和错误单元格；请用电子表格软件打开并另存为 xlsx</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/workbook.py" />
      <source>the workbook unpacks to more than the limit of {mb} MB</source>
      <translation>工作簿解压后超过 {mb} MB 的上限</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/workbook.py" />
      <source>binary workbooks (xlsb) are not read; save it as xlsx</source>
      <translation>不支持二进制工作簿（xlsb）；请另存为 xlsx</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/xlsx.py" />
      <source>this sheet has comments, which are not read</source>
      <translation>此工作表含有批注，批注不会被读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/tables/xlsx.py" />
      <source>this sheet strikes cells out by conditional formatting, which is not read</source>
      <translation>此工作表用条件格式给单元格加删除线，条件格式不会被读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/terminal_file.py" />
      <source>the file is far too long to be a terminal</source>
      <translation>文件过长，不可能是场站文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/terminal_file.py" />
      <source>this is not a terminal file in TOML: {cause}</source>
      <translation>这不是 TOML 格式的场站文件：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/terminal_proposal.py" />
      <source>the site is too short for {count} cranes with this safety gap</source>
      <translation>按此安全间距，场地长度容纳不下 {count} 台门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/terminal_proposal.py" />
      <source>My terminal</source>
      <translation>我的场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/train_file.py" />
      <source>the setting {name} is damaged</source>
      <translation>设置项 {name} 已损坏</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/versioned.py" />
      <source>the file is damaged: {cause}</source>
      <translation>文件已损坏：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/versioned.py" />
      <source>its "format" is not "{name}"</source>
      <translation>其 "format" 不是 "{name}"</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/versioned.py" />
      <source>it states no format version</source>
      <translation>未写明格式版本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/files/versioned.py" />
      <source>{value} is not a usable number</source>
      <translation>{value} 不是可用的数值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{seconds} s</source>
      <translation>{seconds} 秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{minutes} min {seconds} s</source>
      <translation>{minutes} 分 {seconds} 秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{minutes} min</source>
      <translation>{minutes} 分钟</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{hours} h</source>
      <translation>{hours} 小时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{hours} h {minutes} min</source>
      <translation>{hours} 小时 {minutes} 分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{metres:,.0f} m</source>
      <translation>{metres:,.0f} 米</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{amount:,.1f} {currency}</source>
      <translation>{amount:,.1f} {currency}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{percent:g} %</source>
      <translation>{percent:g}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>{sentence}.</source>
      <translation>{sentence}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/formatting.py" />
      <source>Truck {number}</source>
      <translation>集卡 {number}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>railcar {railcar}, track {track}</source>
      <translation>{track} 道 {railcar} 号车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>railcar {railcar}</source>
      <translation>{railcar} 号车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>bay {bay}, row {row}</source>
      <translation>{bay} 贝 {row} 排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>bay {bay}, row {row}, tier {tier}</source>
      <translation>{bay} 贝 {row} 排 {tier} 层</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>truck {number}</source>
      <translation>{number} 号集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>slot {slot}</source>
      <translation>轨位 {slot}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Load</source>
      <translation>装车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Discharge</source>
      <translation>卸车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Rehandle</source>
      <translation>翻箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Transfer</source>
      <translation>换装</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} is out of service until {until}</source>
      <translation>{machine} 停用至 {until}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} is out of service</source>
      <translation>{machine} 已停用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} has finished and returns home</source>
      <translation>{machine} 作业完毕，返回起始位置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} stands by</source>
      <translation>{machine} 待命</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} has no more work</source>
      <translation>{machine} 已无任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} travels to a lift that is later re-planned</source>
      <translation>{machine} 驶向一个随后被重排的吊装位置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} picks container {id} from {place}</source>
      <translation>{machine} 从 {place}抓起箱 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} drops container {id} at {place}</source>
      <translation>{machine} 把箱 {id} 落到 {place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} carries container {id} to {place}</source>
      <translation>{machine} 把箱 {id} 吊往 {place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} travels to {place} for container {id}</source>
      <translation>{machine} 驶向 {place}取箱 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} drives to a stop that is later re-planned</source>
      <translation>{machine} 驶向一个随后被重排的停靠点</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} takes container {id} from {crane}</source>
      <translation>{machine} 从 {crane} 接箱 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} hands container {id} to {crane}</source>
      <translation>{machine} 把箱 {id} 交给 {crane}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} carries container {id} to {crane}</source>
      <translation>{machine} 把箱 {id} 运往 {crane}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} drives to {crane} for container {id}</source>
      <translation>{machine} 驶向 {crane} 接箱 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} gives way to {other}</source>
      <translation>{machine} 避让 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} gives way: {other} must pick container {other_id} from {other_place}</source>
      <translation>{machine} 避让：{other} 要从 {other_place}抓起箱 {other_id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} gives way: {other} must drop container {other_id} at {other_place}</source>
      <translation>{machine} 避让：{other} 要把箱 {other_id} 落到 {other_place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span} for {place} to arrive</source>
      <translation>{machine} 等待 {span}，等 {place}到达</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span}: container {id} is not ready until {ready}</source>
      <translation>{machine} 等待 {span}：箱 {id} 到 {ready} 才就绪</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span}: container {other_id} is still on {place}</source>
      <translation>{machine} 等待 {span}：箱 {other_id} 还在 {place}上</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span}: container {other_id} goes first in that stack</source>
      <translation>{machine} 等待 {span}：该箱垛须先吊运箱 {other_id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span}: container {other_id} must be delivered first</source>
      <translation>{machine} 等待 {span}：须先送达箱 {other_id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span}, until the plan is changed</source>
      <translation>{machine} 等待 {span}，直到计划调整</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span} for its planned start</source>
      <translation>{machine} 等待 {span}，按计划时间开始</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits for ever to move container {id}</source>
      <translation>{machine} 为吊运箱 {id} 而无限期等待</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} is free for its next move</source>
      <translation>{machine} 空闲，可执行下一项任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits for a crane to take its container</source>
      <translation>{machine} 等待门吊取走车上的箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span} for {other} to make room</source>
      <translation>{machine} 等待 {span}，等 {other} 让出位置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span} for {other} to pick container {other_id} from {other_place}</source>
      <translation>{machine} 等待 {span}，等 {other} 从 {other_place}抓起箱 {other_id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>{machine} waits {span} for {other} to drop container {other_id} at {other_place}</source>
      <translation>{machine} 等待 {span}，等 {other} 把箱 {other_id} 落到 {other_place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>T{number}</source>
      <translation>卡{number}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>On {crane}</source>
      <translation>{crane} 吊运中</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>On truck {number}</source>
      <translation>在集卡 {number} 上</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Loaded</source>
      <translation>已装车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>On the train</source>
      <translation>在列车上</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Discharged</source>
      <translation>已卸车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>In the yard</source>
      <translation>在堆场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Move from {origin} to {destination}</source>
      <translation>从 {origin}移到 {destination}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Load from {yard} onto {railcar}</source>
      <translation>从 {yard}装到 {railcar}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Discharge from {railcar} to {yard}</source>
      <translation>从 {railcar}卸到 {yard}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Container {id} · {size} ft</source>
      <translation>箱 {id} · {size} 英尺</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>The program chose its yard position</source>
      <translation>其箱位由程序选定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Ready at {time}</source>
      <translation>{time} 就绪</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>After {ids}</source>
      <translation>排在 {ids} 之后</translation>
    </message>
    <message>
      <location filename="../../rctdesk/replay/captions.py" />
      <source>Moved by {route}, from {start} to {end}</source>
      <translation>由 {route} 吊运，{start} 至 {end}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>No setting has a valid plan.</source>
      <translation>所有设置都没有可行计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>One run of each setting cannot show the noise: run it with more repeats.</source>
      <translation>每种设置只试算一次，看不出随机波动：请增加重复次数。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Longer runs or more repeats may settle it.</source>
      <translation>延长试算时间或增加重复次数也许能得出结论。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>The best plan with {more} needs only {trucks}.</source>
      <translation>采用{more}时的最佳计划只需{trucks}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>The best plan with {more} uses none.</source>
      <translation>采用{more}时的最佳计划一辆也没有用到。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>On average, {trucks} and {best} are within 1 % of each other.</source>
      <translation>平均而言，{trucks}与{best}相差不超过 1 %。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>On average, more trucks do no better.</source>
      <translation>平均而言，增加集卡没有改善。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>More trucks than that were not tried.</source>
      <translation>没有试算更多的集卡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Fleets of {counts} trucks are equally late, to within a minute.</source>
      <translation>集卡数为 {counts} 时晚点程度相当，相差不到一分钟。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>No fleet tried meets the departure: use {trucks}, and leave {span} later.</source>
      <translation>所试的集卡数都赶不上发车：建议采用{trucks}，并推迟 {span} 发车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>At first sight, this train needs {trucks}.</source>
      <translation>初步来看，本列车的需求是：{trucks}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>This train needs {trucks}.</source>
      <translation>本列车的需求是：{trucks}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Use {trucks}</source>
      <translation>采用：{trucks}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>At first sight, {position} is the best place to stop.</source>
      <translation>初步来看，{position} 是最佳停车位置。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Stop the train at {position}.</source>
      <translation>建议把列车停在{position}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Keep stopping at {position}.</source>
      <translation>建议仍停在{position}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>No position is clearly better than the present one, {position}.</source>
      <translation>没有哪个位置明显优于现在的{position}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Other positions within 1 % of {best}, on average: {others}.</source>
      <translation>平均与{best} 相差不到 1% 的其他位置：{others}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Positions beyond that were not tried.</source>
      <translation>没有试算更远的位置。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Stop at {position}</source>
      <translation>停在{position}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Differences are means over {count} trains.</source>
      <translation>各差值为 {count} 列车的平均值。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <location filename="../../rctdesk/studies/tables.py" />
      <source>{count} of {runs} runs miss the departure.</source>
      <translation>{runs} 次试算中有 {count} 次赶不上发车时间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <location filename="../../rctdesk/studies/tables.py" />
      <source>{count} of {runs} runs miss the balance target.</source>
      <translation>{runs} 次试算中有 {count} 次未达到均衡度目标。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Measured with the paper's algorithm alone. Solve adds the refine stage, which is not bound by dynamic areas.</source>
      <translation>仅用论文的算法测得。“求解”还会加上精修阶段，该阶段不受动态分区的限制。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>This study was begun with the refine stage, which is not bound by dynamic areas. Discard its runs to measure the paper's algorithm alone.</source>
      <translation>本分析开始时包含精修阶段，该阶段不受动态分区的限制。要单独测量论文的算法，请丢弃这些试算。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>{count} of {runs} plans with dynamic areas have a crossing area.</source>
      <translation>采用动态作业区的 {runs} 个计划中，{count} 个有交叉作业区。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>In no plan with dynamic areas do the cranes' areas overlap.</source>
      <translation>采用动态作业区的计划中，各作业区均无重叠。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>One run of each is too little to choose between the rules.</source>
      <translation>每种只试算一次，不足以在各规则之间作出选择。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>With this budget, {rule} did better than dynamic areas.</source>
      <translation>在这一计算量下，{rule}优于动态分区。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Moving the borders helps: dynamic areas beat {rules}.</source>
      <translation>移动边界有益：动态作业区优于{rules}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Moving the borders beats {rules}, but no crossing area was used.</source>
      <translation>移动边界优于{rules}，但没有用到交叉作业区。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>The runs show no clear gain from moving the borders.</source>
      <translation>这些试算未显示移动边界有明显收益。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Moving the borders gains less than 1 % here.</source>
      <translation>此处移动边界的收益不足 1 %。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>The exact method proved the best plan for {count} of {trains} trains.</source>
      <translation>精确算法为 {trains} 列车中的 {count} 列证明了最优计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>One run of each is too little to choose between the methods.</source>
      <translation>每种只试算一次，不足以在各算法之间作出选择。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>With this budget, use {method}: it beats the default.</source>
      <translation>在这一计算量下，建议使用{method}：它优于默认算法。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Keep the default method: it beats {methods}.</source>
      <translation>建议保留默认算法：它优于{methods}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Keep the default method: no other is clearly better.</source>
      <translation>建议保留默认算法：没有明显更好的。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>The runs cannot say whether trucks help this train.</source>
      <translation>现有试算还不能确定集卡对本列车是否有益。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Work this train with {machines}.</source>
      <translation>本列车建议的作业方式：{machines}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>Use {machines}</source>
      <translation>采用：{machines}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>There is nothing to trade: one plan is the fastest, cheapest and most frugal.</source>
      <translation>无需取舍：有一个计划同时最快、最省钱、最节能。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/advice.py" />
      <source>The {count} plans on the front finish in {soonest} to {latest}, cost {cheapest:,.0f} to {dearest:,.0f} {currency} and use {least:,.0f} to {most:,.0f} kg.</source>
      <translation>前沿上的 {count} 个计划用时 {soonest} 至 {latest}，成本 {cheapest:,.0f} 至 {dearest:,.0f} {currency}，能耗 {least:,.0f} 至 {most:,.0f} kg。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/charts.py" />
      <location filename="../../rctdesk/training/figures.py" />
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Cost, {currency}</source>
      <translation>成本（{currency}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/charts.py" />
      <source>{measure}, above the best mean on the same train</source>
      <translation>{measure}：高出同一列车最佳均值的幅度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/head_to_head.py" />
      <source>That is on {count} of {trains} trains.</source>
      <translation>这是 {trains} 列车中 {count} 列的结果。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/head_to_head.py" />
      <source>With {name} there is no valid plan.</source>
      <translation>“{name}”没有可行计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/head_to_head.py" />
      <source>With {name} the train leaves {span} later on average.</source>
      <translation>采用{name}时，列车平均晚 {span} 发车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/head_to_head.py" />
      <source>With {name} there is no valid plan for {count} of {trains} trains.</source>
      <translation>“{name}”对 {trains} 列车中的 {count} 列没有可行计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/head_to_head.py" />
      <source>With {name} {count} of {trains} trains leave later, by {span} on average.</source>
      <translation>采用{name}时，{trains} 列车中有 {count} 列发车更晚，平均晚 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/editing/setup_panel.py" />
      <source>Trucks</source>
      <translation>集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>How many trucks does this train need?</source>
      <translation>这列车需要几辆集卡？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Plans the train with each number of trucks, as in the paper's Table 6.</source>
      <translation>按不同的集卡数量分别编制计划，参照论文表 6。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Numbers of trucks</source>
      <translation>集卡数量</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Stop position</source>
      <translation>停车位置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Where should the train stop?</source>
      <translation>列车应该停在哪里？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Plans the train with each railcar beside bay 1, as in the paper's Figure 15.</source>
      <translation>让各车位依次对准 1 贝，分别编制计划，参照论文图 15。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Railcar beside bay 1</source>
      <translation>对准 1 贝的车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Stop positions</source>
      <translation>停车位置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>What does the crossing area gain?</source>
      <translation>交叉作业区能带来多少收益？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Sets areas that the search moves against fixed thirds, halves and static areas, with the paper's algorithm alone, as in its Figure 14.</source>
      <translation>仅用论文的算法，将由搜索调整的作业区与固定的三分区、二分区和静态分区对比，同论文图 14。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Sizes of made-up trains</source>
      <translation>模拟列车的箱数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Methods</source>
      <translation>算法</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Which method plans best?</source>
      <translation>哪种算法编出的计划最好？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Gives five methods the same budget, on this train and on made-up ones, as in the paper's Tables 4 and 5.</source>
      <translation>给五种算法相同的计算量，求解本列车和模拟列车，参照论文表 4 和表 5。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Handling</source>
      <translation>作业方式</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Cranes alone, or with trucks?</source>
      <translation>只用门吊，还是配合集卡？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Plans the train with and without trucks under seven priorities, to show what finish time, cost and energy trade for.</source>
      <translation>在七种侧重下分别编制用与不用集卡的计划，展示完工时间、成本和能耗之间的取舍。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Priority</source>
      <translation>侧重</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>dynamic areas</source>
      <translation>动态分区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Dynamic</source>
      <translation>动态</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>thirds</source>
      <translation>三分区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Thirds</source>
      <translation>三分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>halves</source>
      <translation>两分区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Halves</source>
      <translation>两分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>static areas</source>
      <translation>静态分区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Static</source>
      <translation>静态</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>the default</source>
      <translation>默认算法</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>Default</source>
      <translation>默认</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>the exact method</source>
      <translation>精确算法</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Exact</source>
      <translation>精确</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>your weights</source>
      <translation>当前权重</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>time first</source>
      <translation>时间优先</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>cost first</source>
      <translation>成本优先</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>energy first</source>
      <translation>能耗优先</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>time and cost</source>
      <translation>时间与成本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>time and energy</source>
      <translation>时间与能耗</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>cost and energy</source>
      <translation>成本与能耗</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>the {kind} study takes no values</source>
      <translation>{kind} 分析不接受取值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>“{text}” is not a list of whole numbers, such as 0-7 or 10,20,30</source>
      <translation>“{text}”不是 0-7 或 10,20,30 这样的整数列表</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>that is {count} values; a study takes at most {most}</source>
      <translation>共有 {count} 个取值；一项分析最多 {most} 个</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>no trucks</source>
      <translation>不用集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>{count} truck</source>
      <translation>{count} 辆集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>{count} trucks</source>
      <translation>{count} 辆集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>{cause} (and {count} more)</source>
      <translation>{cause}（另有 {count} 项）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>position {number}</source>
      <translation>位置 {number}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>this train</source>
      <translation>本列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>{count} container</source>
      <translation>{count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>{count} containers</source>
      <translation>{count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>cranes alone</source>
      <translation>只用门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/kinds.py" />
      <source>cranes and {trucks}</source>
      <translation>门吊加 {trucks}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/measures.py" />
      <source>Late by</source>
      <translation>晚点</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/measures.py" />
      <source>Score + imbalance</source>
      <translation>目标值 + 不均衡代价</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/runner.py" />
      <location filename="../../rctdesk/ui/jobs/solve_job.py" />
      <source>The search met a fault in RCT Desk itself: {cause}</source>
      <translation>搜索时 RCT Desk 自身出错：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/store.py" />
      <source>{folder} holds runs of another train, terminal or budget</source>
      <translation>{folder} 中的试算属于其他列车、场站或计算量</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/store.py" />
      <source>the folder {folder} cannot be made: {cause}</source>
      <translation>无法创建文件夹 {folder}：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/store.py" />
      <source>this is a {kind} study</source>
      <translation>这是一项 {kind} 分析</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/study.py" />
      <source>repeats is {value}; it must be from 1 to {most}</source>
      <translation>repeats 为 {value}，须在 1 至 {most} 之间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/study.py" />
      <source>the seed is {value}; it must be from 0 to {most}</source>
      <translation>随机种子为 {value}，须在 0 至 {most} 之间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Setting</source>
      <translation>设置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Runs</source>
      <translation>试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Above best</source>
      <translation>高出最佳</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>{setting} (now)</source>
      <translation>{setting}（当前）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>No valid plan: {cause}</source>
      <translation>没有可行计划：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>later</source>
      <translation>更晚</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>best</source>
      <translation>最佳</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Misses the departure.</source>
      <translation>赶不上发车时间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Misses the balance target.</source>
      <translation>未达到均衡度目标。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Proved best for this setting.</source>
      <translation>已证明是此设置下的最优解。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>On the front.</source>
      <translation>位于前沿。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>Its best plan uses {count}.</source>
      <translation>其最佳计划只用 {count} 辆。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>{done} of {count} runs done</source>
      <translation>已完成 {done}/{count} 次试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/tables.py" />
      <source>{done} of {count} runs done, about {span} left</source>
      <translation>已完成 {done}/{count} 次试算，约剩 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/variations.py" />
      <source>The site is shorter, so the cranes start at slots {slots}.</source>
      <translation>场地变短，门吊改从轨位 {slots} 出发。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/variations.py" />
      <source>The trucks start at slot {slot}, the site's last.</source>
      <translation>集卡从场地末端的轨位 {slot} 出发。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/variations.py" />
      <source>The truck loop is lengthened to go round the site.</source>
      <translation>集卡环路已加长，以绕行整个场地。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} and {last}</source>
      <translation>{first}和{last}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>, </source>
      <translation>、</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} against {second}: level, to within 1 %.</source>
      <translation>“{first}”对比“{second}”：持平，相差不到 1%。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} against {second}: {gap} better.</source>
      <translation>{first}对比{second}：好 {gap}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} against {second}: {gap} worse.</source>
      <translation>{first}对比{second}：差 {gap}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} against {second}: {gap} better, which is within the noise.</source>
      <translation>{first}对比{second}：好 {gap}，但在随机波动范围内。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} against {second}: {gap} worse, which is within the noise.</source>
      <translation>{first}对比{second}：差 {gap}，但在随机波动范围内。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{first} against {second}: {one} against {other}.</source>
      <translation>{first}对比{second}：前者{one}，后者{other}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The train is done {span} sooner.</source>
      <translation>列车提前 {span}完工。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The train is done {span} later, though.</source>
      <translation>不过列车推迟 {span}完工。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The train is done {span} sooner, though.</source>
      <translation>不过列车作业提前 {span} 完成。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The train is done {span} later.</source>
      <translation>列车作业晚 {span} 完成。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>on time</source>
      <translation>准点</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>late in {count} of {runs} runs</source>
      <translation>{runs} 次试算中有 {count} 次晚点</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>{span} late on average</source>
      <translation>平均晚点 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>There is no valid plan for {settings}.</source>
      <translation>以下设置没有可行计划：{settings}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The mean of the runs is {mean}.</source>
      <translation>各次试算的平均值为 {mean}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The best plan with {setting} misses the departure by {span}.</source>
      <translation>{setting}时的最佳计划比发车时间晚 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The best plan with {setting} has a balance of {balance}, below the {target:g} % target.</source>
      <translation>采用{setting}时的最佳计划均衡度为 {balance}，低于 {target:g} % 的目标。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/studies/wording.py" />
      <source>The first release, which put balance before all else, made {count} of these {runs} runs. New runs may do better, so the answer may be wrong.</source>
      <translation>这 {runs} 次试算中有 {count} 次由首个版本完成，该版本把均衡度放在首位。重新试算可能更好，因此结论可能有误。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>Order {number}: {order}.</source>
      <translation>第 {number} 条指令：{order}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>That made the train leave {late} later.</source>
      <translation>这使列车发车晚了 {late}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>That lost {span} and added {cost} to the cost.</source>
      <translation>这耽误了 {span}，成本增加 {cost}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>That lost {span}.</source>
      <translation>这耽误了 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>That added {cost} to the cost.</source>
      <translation>这使成本增加 {cost}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>That used more energy.</source>
      <translation>这增加了能耗。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>That shared the work less evenly.</source>
      <translation>这使作业分配更不均衡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>Better: {order}.</source>
      <translation>更好的做法：{order}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>Better: no more work for {crane}.</source>
      <translation>更好的做法：不再给 {crane} 派任务。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>The optimiser found nothing better than your plan.</source>
      <translation>优化器没有找到比您更好的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>No order of yours cost much. The optimiser gains by who goes first.</source>
      <translation>您的指令都没有造成大的损失。优化器胜在先后次序的安排。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/debrief.py" />
      <source>These choices cost most:</source>
      <translation>损失最大的几个选择：</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>{crane} carries {id} directly</source>
      <translation>{crane} 直接吊运 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>{crane} puts {id} on the truck</source>
      <translation>{crane} 把 {id} 装上集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>{crane} takes {id} off the truck</source>
      <translation>{crane} 从集卡上取下 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>Container {id} already has its orders.</source>
      <translation>箱 {id} 已经安排过了。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>Container {id} is going by truck, so it can only be taken off the truck.</source>
      <translation>箱 {id} 已由集卡运送，只能从集卡上取下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>No crane has been told to put container {id} on the truck, so {crane} could wait for ever. That is how a deadlock begins: the first half must be ordered first.</source>
      <translation>还没有门吊接到把箱 {id} 装上集卡的指令，{crane} 可能会一直等下去。死锁就是这样产生的：必须先安排前半段。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>{crane} put container {id} on the truck. Another crane must take it off.</source>
      <translation>箱 {id} 是 {crane} 装上集卡的，须由另一台门吊取下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>That would be a deadlock: {cause}.</source>
      <translation>这会造成死锁：{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>{crane} cannot get as far as {place}. Cranes cannot pass each other, and the other would have no room left on the rail to stay {gap} away.</source>
      <translation>{crane} 到不了 {place}。门吊不能互相跨越，另一台在走行轨上已没有余地保持 {gap}的间距。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>Container {id} would stay on the truck for ever: no other crane can reach {place} to take it off.</source>
      <translation>箱 {id} 会一直留在集卡上：没有别的门吊能到 {place}把它取下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/dispatch.py" />
      <source>It is safe in turn: {outcome}.</source>
      <translation>轮流作业则是安全的：{outcome}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Right of way: {reason}</source>
      <translation>优先通行：{reason}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Who must wait or give way?</source>
      <translation>谁必须等待或避让？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Neither: there is room</source>
      <translation>都不用：空间足够</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>The two lifts are {distance} apart, and the safety gap is {gap}.</source>
      <translation>两处吊装相距 {distance}，安全间距是 {gap}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Yes, they can</source>
      <translation>可以</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>No, they would be inside the safety gap</source>
      <translation>不行，会小于安全间距</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>No, they would have to pass each other</source>
      <translation>不行，两台门吊得互相跨越</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Rows make no difference.</source>
      <translation>这与在哪一排无关。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>{crane} must always be nearer the front of the train than {other}.</source>
      <translation>{crane} 必须始终比 {other} 更靠近车头。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Could they do so at the same time?</source>
      <translation>它们能同时作业吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Yes, the way is clear</source>
      <translation>可以，前方畅通</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>No, another crane goes first</source>
      <translation>不行，另一台门吊先行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>No, the truck or the container is not ready</source>
      <translation>不行，集卡或箱还没就绪</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>May {crane} go now, and start as soon as it is there?</source>
      <translation>{crane} 现在可以出发，一到位就开始作业吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>{crane} is there in {span}. The nearest crane is then {distance} away, and the safety gap is {gap}.</source>
      <translation>{crane} 用 {span}到位。届时最近的门吊相距 {distance}，安全间距是 {gap}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>{crane} is there in {span}, and nothing holds it up.</source>
      <translation>{crane} 用 {span}到位，没有任何阻碍。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Direct, by {crane} only</source>
      <translation>直接吊运，只能由 {crane} 完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Direct, by more than one crane</source>
      <translation>直接吊运，不止一台门吊可以完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Only as a split move, by truck</source>
      <translation>只能用集卡接力吊运</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Container {id} goes from {origin} to {destination}. How do the crane areas let it go?</source>
      <translation>箱 {id} 要从 {origin}运到 {destination}。按门吊作业区，它可以怎样吊运？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>No crane's area holds both ends, so it needs a truck.</source>
      <translation>没有哪台门吊的作业区同时包含起点和终点，所以需要集卡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Both ends lie in a crossing area, which cranes share.</source>
      <translation>起点和终点都在门吊共用的交叉作业区内。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Only the area of {crane} holds both ends.</source>
      <translation>只有 {crane} 的作业区同时包含起点和终点。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>In this plan {first} carries it directly.</source>
      <translation>在本计划中，由 {first} 直接吊运。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>In this plan {first} puts it on a truck, and {last} takes it off.</source>
      <translation>在本计划中，{first} 把它装上集卡，再由 {last} 取下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Straight along the lane</source>
      <translation>沿通道直行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>Round the whole loop</source>
      <translation>绕行整条环路</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/drills.py" />
      <source>{truck} is to bring container {id} to {place}. Which way does it drive?</source>
      <translation>{truck} 要把箱 {id} 送到 {place}。它该怎么走？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Waits</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Giving way</source>
      <translation>避让</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Close passes</source>
      <translation>近距离交会</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Truck handovers</source>
      <translation>集卡交接</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Both in the crossing area</source>
      <translation>同在交叉作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Waits for a container</source>
      <translation>等箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Breakdowns</source>
      <translation>故障</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} waits for {other}</source>
      <translation>{crane} 等待 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} gives way to {other}</source>
      <translation>{crane} 避让 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} and {other} come close</source>
      <translation>{crane} 与 {other} 靠近</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} sends {id} to {other} by truck</source>
      <translation>{crane} 用集卡把 {id} 转给 {other}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} and {other} share the crossing area</source>
      <translation>{crane} 与 {other} 共用交叉作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} waits for container {id}</source>
      <translation>{crane} 等待箱 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} stands still</source>
      <translation>{crane} 停机</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} is to pick container {id} from {place}.</source>
      <translation>{crane} 要从 {place}抓起箱 {id}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} is to drop container {id} at {place}.</source>
      <translation>{crane} 要把箱 {id} 落到 {place}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>The lane runs that way, so the truck drives straight there: {distance} in {span}.</source>
      <translation>通道正是这个方向，集卡直行即到：行驶 {distance}，用时 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>The lane is one-way and runs the other way, so the truck drives round the whole loop: {distance} in {span}.</source>
      <translation>通道是单行道且方向相反，集卡须绕行整条环路：行驶 {distance}，用时 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Cranes cannot pass each other and must stay {gap} apart, so they take turns.</source>
      <translation>门吊不能互相跨越，且须保持 {gap}的间距，所以要轮流作业。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} starts its next lift {span} later.</source>
      <translation>{crane} 的下一次吊装推迟 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>No lift is delayed, since {crane} has no more work.</source>
      <translation>{crane} 已无任务，因此没有吊装被耽误。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} still starts its next lift on time.</source>
      <translation>{crane} 的下一次吊装仍能按时开始。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Backing off and returning adds {distance}, {cost} in cost and {energy}.</source>
      <translation>退让再返回多走行 {distance}，成本增加 {cost}，能耗增加 {energy}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{other} cannot move, so {crane} has to keep clear of it.</source>
      <translation>{other} 无法移动，{crane} 只能与它保持距离。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{other}: a crane with work to do goes before one without.</source>
      <translation>{other}：有任务的门吊优先于没有任务的。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{other}: it has to move off before {crane} can come.</source>
      <translation>{other}：它得先驶离，{crane} 才能过来。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{other}, because it can start first: at {first}, and {crane} at {own}.</source>
      <translation>{other}，因为它能先开始：它在 {first}，{crane} 在 {own}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{other}. Both could start at {own}, so the plan decides.</source>
      <translation>{other}。两台都能在 {own} 开始，所以按计划决定。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{other}, because the plan says so. {crane} could start sooner, at {own} against {first}, but may not jump the queue.</source>
      <translation>{other}，这是计划的安排。{crane} 本可以更早开始（{own}，对方是 {first}），但不得抢行。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} goes first: {other} cannot take container {id} until the truck brings it.</source>
      <translation>{crane} 先作业：集卡送到之前，{other} 无法取箱 {id}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>This is a split move: the truck makes the journey, so neither crane has to.</source>
      <translation>这是接力吊运：路程由集卡来跑，两台门吊都不必远行。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Two more lifts than a direct move. No crane waits for the truck.</source>
      <translation>比直接吊运多两次吊装。门吊都不用等集卡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Two more lifts than a direct move, and {span} of waiting for the truck.</source>
      <translation>比直接吊运多两次吊装，还要等集卡 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>No other crane is in the way, but the container's turn has not come.</source>
      <translation>没有别的门吊挡路，只是还没轮到这个箱。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} blocks the rail where it stands. No crane can pass it.</source>
      <translation>{crane} 停在原地挡住了走行轨，任何门吊都无法越过。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>{crane} does no work for {span}.</source>
      <translation>{crane} 有 {span}不能作业。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>They come within {distance} of each other; the safety gap is {gap}.</source>
      <translation>两台门吊最近相距 {distance}；安全间距是 {gap}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Neither needs it: there is just room for both.</source>
      <translation>无须分先后：空间刚好够两台同时作业。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Nothing, but there is little room for a mistake.</source>
      <translation>没有代价，但几乎容不得差错。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Neither owns the crossing area. Both may work in it while they keep the gap.</source>
      <translation>交叉作业区不专属于任何一台。只要保持间距，两台都可以在其中作业。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Both are in it for {span}.</source>
      <translation>两台同在区内 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/explanations.py" />
      <source>Nothing in itself. Time is lost only when one has to wait or give way.</source>
      <translation>本身没有代价。只有在一台须等待或避让时才会耽误时间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <source>{kilograms:,.1f} kg</source>
      <translation>{kilograms:,.1f} kg</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <source>{percent:.0f} %</source>
      <translation>{percent:.0f}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <location filename="../../rctdesk/ui/charts/timeline.py" />
      <source>Finish</source>
      <translation>完工</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>same</source>
      <translation>相同</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <source>The train is finished at the same time.</source>
      <translation>列车的完工时间不变。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <source>The train is finished {span} later.</source>
      <translation>列车推迟 {span}完工。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/figures.py" />
      <source>The train is finished {span} sooner.</source>
      <translation>列车提前 {span}完工。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/ghosts.py" />
      <source>Nobody has to yield here, so there is no rule to ignore.</source>
      <translation>这里谁都不用让行，也就没有可违反的规则。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/ghosts.py" />
      <source>{crane} would get through here by luck. Swap who goes first to see that order.</source>
      <translation>{crane} 在这里能侥幸通过。可以对调先后，看看那种顺序。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/ghosts.py" />
      <source>If {crane} does not yield, it is inside the {gap} safety gap of {other} at {time}.</source>
      <translation>如果 {crane} 不让行，它将在 {time} 闯入 {other} 的 {gap}安全间距。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/ghosts.py" />
      <source>If {crane} does not yield, it is inside the {gap} safety gap of {other} at {time}, and {span} later the cranes collide.</source>
      <translation>如果 {crane} 不让行，它将在 {time} 闯入 {other} 的 {gap}安全间距，{span}后两台门吊相撞。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/language.py" />
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>“{name}” is not known here</source>
      <translation>这里无法识别“{name}”</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/language.py" />
      <source>“{name}” is not known here; did you mean “{nearest}”?</source>
      <translation>这里无法识别“{name}”；是否指“{nearest}”？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/language.py" />
      <source>“{condition}” must compare two things with =, !=, &lt; or &gt;, between spaces</source>
      <translation>“{condition}”须用 =、!=、&lt; 或 &gt; 比较两项，符号两侧留空格</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/language.py" />
      <source>the scenario has no “{name}”</source>
      <translation>该场景中没有“{name}”</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/language.py" />
      <source>“{name}” is not a number or a time</source>
      <translation>“{name}”不是数值或时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>step {number}</source>
      <translation>第 {number} 步</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>scenario {name}</source>
      <translation>场景 {name}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>a lesson must be saved as UTF-8</source>
      <translation>课程须以 UTF-8 编码保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>this is not a lesson in TOML: {cause}</source>
      <translation>这不是 TOML 格式的课程：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>this RCT Desk reads lessons that begin with version = {known}</source>
      <translation>此版 RCT Desk 只读取以 version = {known} 开头的课程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>“{name}” is missing</source>
      <translation>缺少“{name}”</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>it needs either cranes, or based_on with one of swap, ignore_rule and breakdown</source>
      <translation>须有 cranes，或者有 based_on 并带 swap、ignore_rule、breakdown 之一</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>it needs either say, or ask with options and because</source>
      <translation>须有 say，或者有 ask 并带 options 和 because</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>a question needs at least two options, and because</source>
      <translation>一道题至少要有两个选项，并带 because</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/reading.py" />
      <source>no option can be right: give one an if, or right = true</source>
      <translation>没有选项可能正确：请给其中一个加上 if 或 right = true</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>it cannot be based on a deadlock</source>
      <translation>不能以死锁场景为基础</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>the old order cannot be kept after this breakdown</source>
      <translation>这次故障之后无法沿用原顺序</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>it should show “{condition}”, but on the model it does not</source>
      <translation>应当出现“{condition}”，但在模型上并非如此</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>exactly one option must be right, but on the model {count} are</source>
      <translation>必须恰有一个选项正确，但在模型上有 {count} 个</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>{number}. Move {id} directly</source>
      <translation>{number}. 直接吊运 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>{number}. Put {id} on a truck</source>
      <translation>{number}. 把 {id} 装上集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/staging.py" />
      <source>{number}. Take {id} off a truck</source>
      <translation>{number}. 从集卡上取下 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/vocabulary.py" />
      <source>yes</source>
      <translation>是</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/vocabulary.py" />
      <source>no</source>
      <translation>否</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/vocabulary.py" />
      <source>direct</source>
      <translation>直接吊运</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/lessons/vocabulary.py" />
      <source>split</source>
      <translation>接力吊运</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/records.py" />
      <source>A name needs 1 to {most} printable characters.</source>
      <translation>姓名须为 1 至 {most} 个可显示的字符。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/records.py" />
      <source>There is already a trainee called {name}.</source>
      <translation>已有名为“{name}”的学员。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/records.py" />
      <source>New results are not saved in {file}: {cause}.</source>
      <translation>新成绩不会保存到 {file}：{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/records.py" />
      <source>{file} is damaged, so new results are not saved.</source>
      <translation>{file} 已损坏，新成绩不会保存。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/records.py" />
      <source>The records were damaged, and are kept as {file}.</source>
      <translation>培训记录已损坏，原文件保留为 {file}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/trains.py" />
      <source>First shift: 4 containers</source>
      <translation>第一个班：4 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/trains.py" />
      <source>With the truck: 6 containers</source>
      <translation>用上集卡：6 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/trains.py" />
      <source>A busy middle: 8 containers</source>
      <translation>中段繁忙：8 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/trains.py" />
      <source>A new train each time</source>
      <translation>每次一列新车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/what_if.py" />
      <source>These two buttons need a crane that waits or gives way.</source>
      <translation>只有门吊等待或避让时，才能使用这两个按钮。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/what_if.py" />
      <source>This plan was re-planned on the way, so its order cannot be swapped.</source>
      <translation>此计划中途重排过，不能对调顺序。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/what_if.py" />
      <source>Only one of the two cranes has a lift to make here, so there is none to swap.</source>
      <translation>这里只有一台门吊有吊装任务，无从对调。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/training/what_if.py" />
      <source>The other order would be a deadlock: the lift of container {id} depends on work that the other crane has to do first.</source>
      <translation>换成另一种顺序会造成死锁：箱 {id} 的吊装要等另一台门吊先完成作业。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <source>Work of each machine</source>
      <translation>各设备的作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <source>Pick or drop</source>
      <translation>抓箱或落箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <source>Crane held up</source>
      <translation>门吊受阻</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <source>Truck waits</source>
      <translation>集卡等待</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/gantt.py" />
      <source>not used</source>
      <translation>未使用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_best_plan.py" />
      <source>Crane paths at score {score:,.1f}</source>
      <translation>门吊轨迹（目标值 {score:,.1f}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_best_plan.py" />
      <source>The best plan will be drawn here.</source>
      <translation>最优计划将显示在这里。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Time to finish</source>
      <translation>作业用时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Energy, kg</source>
      <translation>能耗（kg）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Temperature</source>
      <translation>温度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Diversity</source>
      <translation>多样性</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Of the best plan, as the search went on.</source>
      <translation>最优计划的该项指标随搜索的变化。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>The hotter, the more readily a worse plan is tried. The scale is logarithmic.</source>
      <translation>温度越高，越容易尝试较差的计划。纵轴为对数刻度。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>How much the TLHHA's orders of work differ from the best of them.</source>
      <translation>TLHHA 的各个作业顺序与其中最优者的差异程度。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>The figures and bands are the best plan's, as in the yard. The lines are the borders that the TLHHA tried.</source>
      <translation>数字和色带属于最优计划，与堆场图一致。线条是 TLHHA 尝试过的边界。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_details.py" />
      <source>Score after each stage</source>
      <translation>各阶段结束时的目标值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_headline.py" />
      <source>Best score (lower is better)</source>
      <translation>最优目标值（越低越好）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_plots.py" />
      <source>Best score over time; in grey, the plans being tried</source>
      <translation>最优目标值随时间的变化；灰线为尝试中的计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_plots.py" />
      <source>bound {bound:,.1f}</source>
      <translation>下界 {bound:,.1f}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_view.py" />
      <source>This plan holds no record of its search. Press Solve to watch a new one.</source>
      <translation>此计划没有搜索记录。点击“求解”可观察一次新的搜索。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_view.py" />
      <source>Press Solve to watch the search here.</source>
      <translation>点击“求解”，即可在这里观察搜索过程。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_view.py" />
      <source>The yard and chart still show the plan of score {score:,.1f}.</source>
      <translation>堆场和图表仍显示得分为 {score:,.1f} 的方案。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Old order</source>
      <translation>原顺序</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Rule</source>
      <translation>规则</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Refine</source>
      <translation>精修</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Explore</source>
      <translation>探索</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Still late: the search is working to meet the departure, so the score may rise.</source>
      <translation>最优计划仍然晚点，搜索正设法赶上发车时间，目标值可能因此上升。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is getting ready.</source>
      <translation>正在准备搜索。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search starts from the plan that a dispatcher would make.</source>
      <translation>搜索从调度员会排出的计划开始。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search starts from the old order of work.</source>
      <translation>搜索从原作业顺序开始。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is refining the best plans with many small changes.</source>
      <translation>搜索正通过大量小改动精修较优的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is trying to prove that no plan is better.</source>
      <translation>搜索正尝试证明没有更好的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is trying other ways to share out the work and to order it.</source>
      <translation>搜索正在尝试其他的作业分配和排序方式。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is trying other borders for the crane areas.</source>
      <translation>搜索正在尝试其他的起重机作业区边界。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is choosing which containers go by truck.</source>
      <translation>搜索正在选择哪些集装箱由集卡运送。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search is breeding new orders of work from the best so far.</source>
      <translation>搜索正在从目前最好的方案中繁衍新的作业顺序。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>In {seconds:.1f} s the search found this plan and proved that none is better.</source>
      <translation>搜索用 {seconds:.1f} 秒找到此计划，并证明没有更好的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search took {seconds:.1f} s, and let the score rise to finish the train sooner.</source>
      <translation>搜索用时 {seconds:.1f} 秒，其间为尽早完成列车作业而允许目标值上升。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>Evening out the cranes' work would cost more than the terminal's price for balance, in every plan found in {seconds:.1f} s.</source>
      <translation>在 {seconds:.1f} 秒内找到的所有方案中，均衡起重机作业量的代价都高于场站为均衡设定的价格。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search took {seconds:.1f} s, and let the score rise to balance the cranes.</source>
      <translation>搜索用时 {seconds:.1f} 秒，其间为均衡门吊作业量而允许目标值上升。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>The search tried {count:,} plans in {seconds:.1f} s, and this was the best.</source>
      <translation>搜索在 {seconds:.1f} 秒内尝试了 {count:,} 个计划，此计划是其中最好的。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>{percent:.1f} % lower than at the start</source>
      <translation>比开始时低 {percent:.1f}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>{percent:.1f} % higher than at the start</source>
      <translation>比开始时高 {percent:.1f}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/search_words.py" />
      <source>the same as at the start</source>
      <translation>与开始时相同</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/time_distance.py" />
      <source>Position along the train, in railcars</source>
      <translation>沿列车方向的位置（车位）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/time_distance.py" />
      <source>Held up or out</source>
      <translation>受阻或停用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/time_distance.py" />
      <source>Waits or gives way</source>
      <translation>等待或避让</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/time_distance.py" />
      <source>By truck</source>
      <translation>集卡运送</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/timeline_view.py" />
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>There is no plan yet. Press Solve to make one.</source>
      <translation>还没有计划。点击“求解”即可生成。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/travel.py" />
      <source>Distance travelled (cranes and trucks each to their own scale)</source>
      <translation>走行距离（门吊与集卡比例尺不同）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/travel.py" />
      <source>{distance} · out of service {span}</source>
      <translation>{distance} · 停用 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/travel.py" />
      <source>{distance} · held up {span}</source>
      <translation>{distance} · 受阻 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/charts/travel.py" />
      <source>{distance} · waits {span}</source>
      <translation>{distance} · 等待 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/header.py" />
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Light or dark theme</source>
      <translation>浅色或深色主题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>not saved</source>
      <translation>未保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>{count} crane</source>
      <translation>{count} 台门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/header.py" />
      <source>{count} cranes</source>
      <translation>{count} 台门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>Guide and shortcuts</source>
      <translation>使用指南与快捷键</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <location filename="../../rctdesk/ui/look/dialogs.py" />
      <source>Close</source>
      <translation>关闭</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>Words</source>
      <translation>术语</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>Cranes share one rail and cannot pass each other. Where two may lift, in the hatched crossing area, one sometimes waits or gives way: red marks show when.</source>
      <translation>各门吊共用一条走行轨，不能互相跨越。在画斜线的交叉作业区内两台都可吊装，有时一台须等待或避让，图中以红色标出。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>Reading the yard</source>
      <translation>看懂堆场图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>A container has the colour of the crane that moves it.</source>
      <translation>箱的颜色与吊运它的门吊相同。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>Two colours: it goes by truck from one crane to another.</source>
      <translation>双色：由集卡从一台门吊转给另一台。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>A white roof: it comes off the train.</source>
      <translation>白色箱顶：要从列车上卸下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help.py" />
      <source>Grey: it has no plan yet, or is not in the manifest.</source>
      <translation>灰色：还没有计划，或不在清单中。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Open, drop or paste a manifest: each container's bay, row and railcar.</source>
      <translation>打开、拖入或粘贴装卸清单：每个箱的贝位、排和车位。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Under Set-up, give the train its times and check the terminal.</source>
      <translation>在“设置”中填写列车的时间，并核对场站参数。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Press Solve. Stop at any time keeps the best plan found so far.</source>
      <translation>点击“求解”。随时可以停止，已找到的最佳计划会保留。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Play the plan. Point at anything for details, and click it to follow it.</source>
      <translation>播放计划。指向任意对象可查看详情，点击可跟踪它。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Under Work lists, reorder a move or hand it to another crane, if you wish.</source>
      <translation>如有需要，在“作业单”中调整任务顺序，或改派给另一台门吊。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Export the drivers' lists, and save the plan to keep it.</source>
      <translation>导出司机作业单，并保存计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>GC1, GC2</source>
      <translation>GC1、GC2</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>The gantry cranes, counted from the front of the train.</source>
      <translation>门吊，从车头一端起编号。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>A place along the cranes' rail. Slot 8 is beside railcar 8.</source>
      <translation>门吊走行轨上的位置。轨位 8 正对 8 号车位。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>The least crane workload as a share of the greatest.</source>
      <translation>门吊最小作业量与最大作业量之比。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <location filename="../../rctdesk/ui/plan/views.py" />
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>This tab shows the score falling, and what the search is doing. Meanwhile the yard shows the best plan so far. Details adds more plots.</source>
      <translation>此页显示目标值的下降过程和搜索正在做什么，同时堆场图显示目前最优的计划。“详情”可显示更多图表。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>New train, open, paste</source>
      <translation>新建列车、打开、粘贴</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Save, save as</source>
      <translation>保存、另存为</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Solve, or stop solving</source>
      <translation>求解或停止求解</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Stop solving, or select nothing</source>
      <translation>停止求解，或取消选择</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Undo, redo</source>
      <translation>撤销、重做</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Edit manifest, set-up, work lists</source>
      <translation>编辑清单、设置、作业单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Insert or delete manifest rows</source>
      <translation>插入或删除清单行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Do a move earlier or later</source>
      <translation>提前或推后一项任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Give this move to another crane</source>
      <translation>把此任务改派给另一台门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/plan/replanning/control.py" />
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>Re-plan from here</source>
      <translation>从此刻重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Work lists as PDF</source>
      <translation>导出 PDF 作业单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Zoom the yard (or use the wheel)</source>
      <translation>缩放堆场（也可用滚轮）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/training/stage.py" />
      <location filename="../../rctdesk/ui/yard/replay_panel.py" />
      <source>Fit the whole yard</source>
      <translation>显示整个堆场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/yard/replay_panel.py" />
      <source>Show the safety gap</source>
      <translation>显示安全间距</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>From a manifest to a plan</source>
      <translation>从清单到计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Keys</source>
      <translation>快捷键</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Open a train under Plan, or make one up.</source>
      <translation>在“计划”中打开一列车，或生成模拟列车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Choose a question on the left, and run the study.</source>
      <translation>在左侧选择一个问题，开始分析。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Stop whenever you like. Finished runs are kept, and the study goes on from them.</source>
      <translation>随时可以停止。已完成的试算会保留，分析可从中断处继续。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Read the recommendation. Where a setting is better, a button applies it.</source>
      <translation>阅读建议。若有更好的设置，点击按钮即可采用。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Replay any run, or compare two side by side.</source>
      <translation>可回放任意一次试算，或并排对比两次。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Run</source>
      <translation>试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>One search for a plan, with one setting.</source>
      <translation>在一种设置下搜索一次计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Repeats</source>
      <translation>重复次数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Runs of each setting. They show how much of a difference is chance.</source>
      <translation>每种设置的试算次数，可看出差异中有多少是偶然的。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Run or stop the study</source>
      <translation>开始或停止分析</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>In a chart: previous or next run</source>
      <translation>图表中：上一次或下一次试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Replay the chosen run</source>
      <translation>回放所选试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>In a chart: mark the run for comparing</source>
      <translation>图表中：标记要对比的试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Leave the comparison</source>
      <translation>退出对比</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>From a question to advice</source>
      <translation>从问题到建议</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Choose the trainee at the top, or add one.</source>
      <translation>在顶部选择学员，或添加新学员。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Work through the lessons in order. Each takes a few minutes.</source>
      <translation>按顺序学习各课，每课只需几分钟。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Explain a plan shows who has right of way in the open plan, and why.</source>
      <translation>“计划讲解”说明当前计划中谁先行，以及原因。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Drills ask about the open plan. In You dispatch, you give the orders.</source>
      <translation>“练习”根据当前计划出题；在“我来调度”中由您下达指令。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Records hold each trainee's scores. Present fills a projector.</source>
      <translation>“培训记录”保存每位学员的成绩；“演示”可全屏投影。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Safety gap</source>
      <translation>安全间距</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>The least distance allowed between two cranes.</source>
      <translation>两台门吊之间允许的最小距离。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>A crane backs off so that another can lift.</source>
      <translation>一台门吊后退，让另一台吊装。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Split move</source>
      <translation>接力吊运</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>A truck carries the container from one crane to another.</source>
      <translation>由集卡把箱从一台门吊转给另一台。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Deadlock</source>
      <translation>死锁</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Each crane waits for the other, so neither can go on.</source>
      <translation>两台门吊互相等待，谁都无法继续。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Go to a page</source>
      <translation>切换页面</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Present, stop presenting</source>
      <translation>开始演示、退出演示</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Next step or question</source>
      <translation>下一步或下一题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>The step before, this step again</source>
      <translation>上一步、重播这一步</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Choose an answer</source>
      <translation>选择答案</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Previous or next encounter</source>
      <translation>上一次或下一次交会</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Back from a what-if</source>
      <translation>退出假设情形</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Show the safety gap, see the next crane end-on</source>
      <translation>显示安全间距、查看下一台门吊的断面图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>You dispatch</source>
      <translation>我来调度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Choose the crane, choose the container</source>
      <translation>选择门吊、选择箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Carry it directly, put it on the truck, take it off</source>
      <translation>直接吊运、装上集卡、从集卡取下</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Hint, undo</source>
      <translation>提示、撤销</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>From lessons to practice</source>
      <translation>从课程到实操</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>In a replay</source>
      <translation>回放时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Play or pause</source>
      <translation>播放或暂停</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Previous or next event</source>
      <translation>上一个或下一个事件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>10 seconds back or on</source>
      <translation>后退或前进 10 秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>To the start or the end</source>
      <translation>跳到开头或结尾</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Faster, slower</source>
      <translation>加快、减慢</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Pan the yard (or drag it)</source>
      <translation>平移堆场（也可拖动）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Everywhere</source>
      <translation>通用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Plan, Studies, Training</source>
      <translation>计划、分析、培训</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Next or previous control</source>
      <translation>下一个或上一个控件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/help_topics.py" />
      <source>Help, quit</source>
      <translation>帮助、退出</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/language_menu.py" />
      <source>The language changes when RCT Desk is next started. Your open work stays as it is.</source>
      <translation>语言将在下次启动 RCT Desk 时切换。当前打开的工作不受影响。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/language_menu.py" />
      <source>The Chinese translation is model-made</source>
      <translation>中文译文由模型生成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/language_menu.py" />
      <source>&amp;Language</source>
      <translation>语言(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/language_menu.py" />
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>Recover &amp;unsaved work…</source>
      <translation>恢复未保存的工作(&amp;U)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>&amp;Quit</source>
      <translation>退出(&amp;Q)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>Light or &amp;dark theme</source>
      <translation>浅色或深色主题(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>&amp;Guide and shortcuts</source>
      <translation>使用指南与快捷键(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/main_window.py" />
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>RCT Desk ended before “{name}” was saved. A copy from {time} holds {count} container, with your changes and any plan.</source>
      <translation>RCT Desk 退出时“{name}”尚未保存。{time} 的副本中有 {count} 箱，包含您的更改和已有的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>RCT Desk ended before “{name}” was saved. A copy from {time} holds {count} containers, with your changes and any plan.</source>
      <translation>RCT Desk 退出时“{name}”尚未保存。{time} 的副本中有 {count} 箱，包含您的更改和已有的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Discard</source>
      <translation>丢弃</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>Not now</source>
      <translation>暂不恢复</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>Recover</source>
      <translation>恢复</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>Recover unsaved work?</source>
      <translation>恢复未保存的工作？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>There is no unsaved work to recover.</source>
      <translation>没有可恢复的未保存工作。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>“{name}” has unsaved changes from {time} on the computer {computer}, where it may still be open. You can go on here with a copy.</source>
      <translation>“{name}”在计算机 {computer} 上有 {time} 的未保存修改，可能仍在那里打开着。您可以在这里用副本继续。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>Open a copy</source>
      <translation>打开副本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>There is more to recover: see File › Recover unsaved work.</source>
      <translation>还有可恢复的内容：见“文件 › 恢复未保存的工作”。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>The file is kept as {file}.</source>
      <translation>该文件已保留为 {file}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>Unsaved work cannot be recovered</source>
      <translation>无法恢复未保存的工作</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/recovery.py" />
      <source>Autosave is not working, so save your work yourself. {cause}</source>
      <translation>自动保存无法使用，请自行保存。{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/unexpected_errors.py" />
      <source>Your work is still open; save it now. Details are in {file}.</source>
      <translation>您的工作仍处于打开状态，请立即保存。详情见 {file}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/unexpected_errors.py" />
      <source>Your work is still open, and safe on the disk. Details are in {file}.</source>
      <translation>您的工作仍处于打开状态，并已安全存盘。详情见 {file}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/frame/unexpected_errors.py" />
      <source>RCT Desk met a fault of its own</source>
      <translation>RCT Desk 自身出错</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/dialogs.py" />
      <source>Nothing was changed.</source>
      <translation>未作任何更改。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/dialogs.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>OK</source>
      <translation>确定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/fields.py" />
      <source>It stays at {value}.</source>
      <translation>仍保持为 {value}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/fields.py" />
      <source>hh:mm</source>
      <translation>时:分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/fields.py" />
      <source>{value} is not a time of day such as 08:30.</source>
      <translation>{value} 不是 08:30 这样的时刻。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <source>“{name}” was changed by another window or program after this window read it. If you overwrite it, those changes are lost.</source>
      <translation>本窗口读取“{name}”之后，另一个窗口或程序修改了它。若覆盖，那些修改将丢失。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <source>Overwrite</source>
      <translation>覆盖</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <location filename="../../rctdesk/ui/training/name_dialog.py" />
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <source>Save under another name…</source>
      <translation>以其他名称保存…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <source>The file has changed</source>
      <translation>文件已被修改</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <source>There is already a file called “{name}”.</source>
      <translation>已有名为“{name}”的文件。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Replace</source>
      <translation>替换</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/saving.py" />
      <source>Replace the file?</source>
      <translation>替换该文件？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” could have decimals or thousands. Type {small} or {large}.</source>
      <translation>“{text}”可能是小数，也可能带千位分隔符。请输入 {small} 或 {large}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” could have decimals or thousands. For thousands type {large}.</source>
      <translation>“{text}”可能是小数，也可能带千位分隔符。若表示千位，请输入 {large}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” is not a number.</source>
      <translation>“{text}”不是数字。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” is not between {low} and {high}.</source>
      <translation>“{text}”不在 {low} 至 {high} 之间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” has more than {count} decimal place.</source>
      <translation>“{text}”的小数超过 {count} 位。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” has more than {count} decimal places.</source>
      <translation>“{text}”的小数超过 {count} 位。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/typed_numbers.py" />
      <source>“{text}” is not a whole number.</source>
      <translation>“{text}”不是整数。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/widgets.py" />
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Pages</source>
      <translation>页面</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/look/widgets.py" />
      <source>Dismiss</source>
      <translation>关闭提示</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/areas.py" />
      <source>The border stays: no crane or truck could then move container {id}.</source>
      <translation>边界未改动：否则没有门吊或集卡能吊运箱 {id}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/areas.py" />
      <source>change of crane areas</source>
      <translation>作业区修改</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/areas.py" />
      <source>Drag to fix the crane areas, or leave them to the search</source>
      <translation>拖动可固定门吊作业区，也可交给搜索决定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/areas.py" />
      <source>{crane} lifts in slots {first} to {last}</source>
      <translation>{crane} 在轨位 {first} 至 {last} 吊装</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Edit manifest</source>
      <translation>编辑清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Undo</source>
      <translation>撤销(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Redo</source>
      <translation>重做(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Set-up</source>
      <translation>设置(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Free the crane areas</source>
      <translation>取消固定作业区(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>Edit &amp;manifest</source>
      <translation>编辑清单(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Work lists</source>
      <translation>作业单(&amp;W)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>Set-up</source>
      <translation>设置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The train's times, and every terminal setting</source>
      <translation>列车的时间及全部场站参数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>Fixed areas</source>
      <translation>作业区已固定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>Solve keeps these crane areas. Click to free them.</source>
      <translation>求解时将保持这些作业区。点击可取消固定。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Undo the {step}</source>
      <translation>撤销{step}(&amp;U)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>&amp;Redo the {step}</source>
      <translation>重做{step}(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The terminal cannot be like this. {cause}.</source>
      <translation>场站不能这样设置。{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>Show</source>
      <translation>查看</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The manifest has {count} fault to mend before the train can be solved.</source>
      <translation>清单中有 {count} 处错误，改正后才能求解。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The manifest has {count} faults to mend before the train can be solved.</source>
      <translation>清单中有 {count} 处错误，改正后才能求解。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The plan is out of date: the terminal has changed.</source>
      <translation>计划已过期：场站参数已更改。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The plan is out of date: the manifest has changed.</source>
      <translation>计划已过期：清单已更改。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>The plan is out of date: the crane areas have changed.</source>
      <translation>计划已过期：门吊作业区已更改。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Solve again</source>
      <translation>重新求解</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/editors.py" />
      <source>Keep the order and re-time</source>
      <translation>保持顺序，重算时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <source>* Still Dalian's value. Check it for your terminal.</source>
      <translation>* 仍是大连的数值，请按您的场站核对。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <source>automatic</source>
      <translation>自动</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <source>From {low:,.10g} to {high:,.10g}.</source>
      <translation>范围：{low:,.10g} 至 {high:,.10g}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>change to the terminal</source>
      <translation>场站修改</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <source>What follows from the layout</source>
      <translation>由布局得出的数值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <location filename="../../rctdesk/ui/plan/editing/setup_panel.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Cranes</source>
      <translation>门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <source>Home slot of {crane}</source>
      <translation>{crane} 停机位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/forms.py" />
      <source>What makes a plan good</source>
      <translation>计划的优化目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/hand_edits.py" />
      <source>the terminal has no truck</source>
      <translation>场站没有集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/hand_edits.py" />
      <source>the number of cranes has changed</source>
      <translation>门吊数量已改变</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/hand_edits.py" />
      <source>the plan has no move for container {id}</source>
      <translation>计划中没有箱 {id} 的任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/hand_edits.py" />
      <source>part of a re-planned plan has already happened; re-plan it instead</source>
      <translation>重排过的计划已执行了一部分；请改用重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/hand_edits.py" />
      <source>{crane} would lift {id} at slot {slot:g}, outside its fixed area</source>
      <translation>{crane} 将在轨位 {slot:g} 吊装 {id}，超出其固定作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>change of order</source>
      <translation>顺序调整</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>The move cannot go there: {cause}.</source>
      <translation>任务不能移到那里：{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>handover</source>
      <translation>改派</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>The move cannot be handed over: {cause}.</source>
      <translation>任务无法改派：{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>re-timing</source>
      <translation>重算时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>The old order cannot be kept: {cause}. Solve again.</source>
      <translation>无法沿用原顺序：{cause}。请重新求解。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <source>The solver is still starting; the change follows in a moment.</source>
      <translation>求解器仍在启动，修改稍后生效。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/plan_editor.py" />
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <location filename="../../rctdesk/ui/studies/job.py" />
      <source>The solver cannot be loaded: {cause}</source>
      <translation>无法加载求解器：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Not saved as a profile</source>
      <translation>未保存为配置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Terminal profile</source>
      <translation>场站配置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Save as a terminal profile</source>
      <translation>保存为场站配置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Delete this profile</source>
      <translation>删除此配置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Terminal</source>
      <translation>场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>change of terminal</source>
      <translation>更换场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>“{name}” will be gone for good. The open train keeps its settings.</source>
      <translation>“{name}”将被永久删除。当前列车的设置保持不变。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Delete</source>
      <translation>删除</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Keep</source>
      <translation>保留</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Delete the profile?</source>
      <translation>删除此配置？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Such as North yard</source>
      <translation>例如：北场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <location filename="../../rctdesk/ui/plan/page.py" />
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <source>A profile has this name already, and will be replaced.</source>
      <translation>已有同名配置，将被替换。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/profile_bar.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Manifests will open on this terminal from now on.</source>
      <translation>今后打开清单时将使用此场站。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>m</source>
      <translation>米</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>s</source>
      <translation>秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>m/s</source>
      <translation>米/秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>per m</source>
      <translation>每米</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>kg/m</source>
      <translation>kg/米</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>kg/s</source>
      <translation>kg/秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Railcars on a track</source>
      <translation>每股道车位数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Tracks</source>
      <translation>股道数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Yard bays</source>
      <translation>堆场贝位数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Along the track.</source>
      <translation>沿股道方向。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Yard rows</source>
      <translation>堆场排数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Across the yard.</source>
      <translation>垂直于股道方向。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Stack height</source>
      <translation>堆高</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>tiers</source>
      <translation>层</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Bay 1 is beside railcar</source>
      <translation>1 贝对准的车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Where the train stops.</source>
      <translation>即列车的停车位置。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Slot length</source>
      <translation>轨位长度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Of one railcar or bay.</source>
      <translation>即一个车位或贝位的长度。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Row width</source>
      <translation>排宽</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Track to yard</source>
      <translation>股道至堆场距离</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Between tracks</source>
      <translation>线间距</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Crane homes</source>
      <translation>门吊停机位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>slots</source>
      <translation>轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>The least distance between two cranes.</source>
      <translation>两台门吊之间的最小距离。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Gantry speed</source>
      <translation>大车速度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Trolley speed</source>
      <translation>小车速度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Pick time</source>
      <translation>抓箱用时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Drop time</source>
      <translation>落箱用时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Cost, loaded</source>
      <translation>重载成本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Cost, empty</source>
      <translation>空载成本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Energy, loaded</source>
      <translation>重载能耗</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Energy, empty</source>
      <translation>空载能耗</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Energy, waiting</source>
      <translation>等待能耗</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Home slot</source>
      <translation>起始轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Loop length</source>
      <translation>环路长度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Once round the one-way loop. 0: from the layout.</source>
      <translation>单行环路一圈的长度。0：按布局计算。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Speed, loaded</source>
      <translation>重载速度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Speed, empty</source>
      <translation>空载速度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Weight of finish time</source>
      <translation>完工时间权重</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Weight of cost</source>
      <translation>成本权重</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Weight of energy</source>
      <translation>能耗权重</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Balance target</source>
      <translation>均衡度目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>%</source>
      <translation>%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>The least crane workload as a share of the greatest. 0: no target.</source>
      <translation>门吊最小作业量与最大作业量之比。0：不设目标。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Price of imbalance</source>
      <translation>不均衡的代价</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>How much a missed balance target counts. Below 1, a crane never travels just to even out the work. Set it high to get balance at any cost.</source>
      <translation>未达到均衡目标的影响有多大。小于 1 时，门吊不会只为均衡工作量而行走。设得很高则不惜代价求均衡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>A loaded metre counts</source>
      <translation>重载里程折算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>times</source>
      <translation>倍</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>In a crane's workload.</source>
      <translation>用于计算门吊作业量。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Currency</source>
      <translation>货币</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>What the cost rates of cranes and trucks are in.</source>
      <translation>门吊和集卡的成本费率所用的货币。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Balanced</source>
      <translation>兼顾</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Fastest</source>
      <translation>最快</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Cheapest</source>
      <translation>最省钱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Greenest</source>
      <translation>最节能</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>The trucks' home slot</source>
      <translation>集卡的起始轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>The yard is {yard} long and the train {train}.</source>
      <translation>堆场长 {yard}，列车长 {train}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Cranes start at {places} from the front.</source>
      <translation>门吊停机位距车头 {places}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setting_names.py" />
      <source>Trucks start at {place}, on a loop of {loop}.</source>
      <translation>集卡从 {place} 处出发，环路长 {loop}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setup_panel.py" />
      <source>Train</source>
      <translation>列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setup_panel.py" />
      <source>Yard</source>
      <translation>堆场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/setup_panel.py" />
      <source>Goals</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Insert a row</source>
      <translation>插入一行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Delete the selected rows</source>
      <translation>删除所选行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Clear the cells</source>
      <translation>清空单元格</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Copy</source>
      <translation>复制</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Cut</source>
      <translation>剪切</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Insert row</source>
      <translation>插入行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Delete rows</source>
      <translation>删除行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>* chosen by the program</source>
      <translation>* 由程序选定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>new row</source>
      <translation>插入行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>deletion of rows</source>
      <translation>删除行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>clearing of cells</source>
      <translation>清空单元格</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>The clipboard does not hold cells.</source>
      <translation>剪贴板中没有单元格。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>The pasted cells reach beyond the last column.</source>
      <translation>粘贴的单元格超出了最后一列。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>paste</source>
      <translation>粘贴</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>change to the manifest</source>
      <translation>清单修改</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>That cannot be done: {cause}.</source>
      <translation>无法执行：{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>{count} container, no faults</source>
      <translation>{count} 箱，没有错误</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>{count} containers, no faults</source>
      <translation>{count} 箱，没有错误</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_editor.py" />
      <source>Type the containers here, or paste them from a spreadsheet.</source>
      <translation>在这里输入集装箱，或从电子表格粘贴。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Its number, or any other name.</source>
      <translation>箱号，或任意名称。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Move</source>
      <translation>装卸</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>load (the default) or discharge.</source>
      <translation>装车（默认）或卸车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Bay</source>
      <translation>贝位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Along the track. Empty for a discharge: the program chooses.</source>
      <translation>沿股道方向。卸车时可留空，由程序选定。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Row</source>
      <translation>排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Across the yard, from the track.</source>
      <translation>垂直于股道方向，从股道一侧数起。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Tier</source>
      <translation>层</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>1 is the ground. It may be left empty.</source>
      <translation>1 为底层。可以留空。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <location filename="../../rctdesk/ui/training/section.py" />
      <source>Track</source>
      <translation>股道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>1, unless the terminal has several.</source>
      <translation>填 1，除非场站有多条股道。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Railcar</source>
      <translation>车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>The position in the train, from 1.</source>
      <translation>车辆在列车中的位置，从 1 数起。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Wagon number</source>
      <translation>车号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>The number painted on the railcar.</source>
      <translation>车辆上涂打的号码。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Feet</source>
      <translation>英尺</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>20, 40 (the default) or 45, or an ISO size code.</source>
      <translation>20、40（默认）或 45，也可填 ISO 尺寸代码。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Ready</source>
      <translation>就绪</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Seconds after the start, “20 min”, or a time such as 08:45.</source>
      <translation>开工后的秒数、“20 min”，或 08:45 这样的时刻。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>After</source>
      <translation>前序箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Containers that must be delivered first, with spaces between.</source>
      <translation>必须先送达的箱，以空格分隔。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Pick, s</source>
      <translation>抓箱/秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>This container's own pick time, if it is not the usual.</source>
      <translation>该箱的抓箱用时，与通常不同时才填。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>Drop, s</source>
      <translation>落箱/秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>This container's own drop time, if it is not the usual.</source>
      <translation>该箱的落箱用时，与通常不同时才填。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>The program chose this. Type a bay and a row to choose yourself.</source>
      <translation>此箱位由程序选定。输入贝位和排即可自行指定。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>discharge</source>
      <translation>卸车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/sheet_model.py" />
      <source>new container</source>
      <translation>新增箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>Name of the train</source>
      <translation>车次</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>Work starts at</source>
      <translation>开工时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>The train departs at</source>
      <translation>发车时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>Keep these areas when solving</source>
      <translation>求解时保持这些作业区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>You can also drag the borders in the yard.</source>
      <translation>也可以在堆场图中拖动边界。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>With a start time, work lists show the time of day, and a departure can be set.</source>
      <translation>设定开工时间后，作业单将显示实际时刻，并可设定发车时间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>The last lift at the train is due within {span}.</source>
      <translation>列车上的最后一次吊装须在 {span} 内完成。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>With a departure, being on time comes before all else.</source>
      <translation>设定发车时间后，准点优先于其他一切。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>First slot of {crane}</source>
      <translation>{crane} 的起始轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>Last slot of {crane}</source>
      <translation>{crane} 的终止轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <source>{crane} lifts in slots</source>
      <translation>{crane} 作业轨位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/train_form.py" />
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>change to the train</source>
      <translation>列车修改</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>{heading}: {text}</source>
      <translation>{heading}：{text}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Crane or truck</source>
      <translation>门吊或集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Do this move earlier</source>
      <translation>提前执行此任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Do this move later</source>
      <translation>推后执行此任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Earlier</source>
      <translation>提前</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Later</source>
      <translation>推后</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>Hand over</source>
      <translation>改派</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>The plan is out of date, so there are no lists.</source>
      <translation>计划已过期，因此没有作业单。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>{first} alone</source>
      <translation>由 {first} 单独完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/editing/work_list_view.py" />
      <source>{first}, by truck to {last}</source>
      <translation>{first} 经集卡转给 {last}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>&amp;Export</source>
      <translation>导出(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Work lists to &amp;print (PDF)…</source>
      <translation>打印用作业单（PDF）(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Work lists as a &amp;workbook (xlsx)…</source>
      <translation>作业单工作簿（xlsx）(&amp;W)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Work lists as &amp;CSV…</source>
      <translation>作业单（CSV）(&amp;C)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>&amp;Time and distance chart…</source>
      <translation>时距图(&amp;T)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>time and distance</source>
      <translation>时距图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>&amp;Gantt chart…</source>
      <translation>甘特图(&amp;G)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <location filename="../../rctdesk/ui/plan/views.py" />
      <source>Gantt chart</source>
      <translation>甘特图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>T&amp;ravel chart…</source>
      <translation>走行距离图(&amp;R)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>&amp;Search charts…</source>
      <translation>搜索过程图(&amp;S)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>&amp;Video of the replay (MP4)…</source>
      <translation>回放视频（MP4）(&amp;V)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>&amp;Manifest as CSV…</source>
      <translation>装卸清单（CSV）(&amp;M)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Terminal &amp;file…</source>
      <translation>场站文件(&amp;F)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>replay</source>
      <translation>回放</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Videos</source>
      <translation>视频</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>The file cannot be exported</source>
      <translation>无法导出文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Saved {file}.</source>
      <translation>已保存 {file}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Open it</source>
      <translation>打开</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Show the folder</source>
      <translation>显示所在文件夹</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>work lists</source>
      <translation>作业单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>PNG pictures</source>
      <translation>PNG 图片</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>SVG drawings</source>
      <translation>SVG 矢量图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>travel</source>
      <translation>走行距离</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>search</source>
      <translation>搜索过程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>manifest</source>
      <translation>装卸清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>Manifests</source>
      <translation>装卸清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <source>terminal</source>
      <translation>场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/menu.py" />
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Terminals</source>
      <translation>场站文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/pictures.py" />
      <source>{file}: the name must end in .png or .svg</source>
      <translation>{file}：文件名须以 .png 或 .svg 结尾</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>Video of the replay</source>
      <translation>回放视频</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>{speed}× ({length})</source>
      <translation>{speed}×（{length}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>&amp;Speed</source>
      <translation>倍速(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>Si&amp;ze</source>
      <translation>尺寸(&amp;Z)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>It shows the yard, the captions and the chart.</source>
      <translation>视频包含堆场、文字说明和图表。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>Save as MP4…</source>
      <translation>保存为 MP4…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>{percent:.0f} % done</source>
      <translation>已完成 {percent:.0f}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>{percent:.0f} % done, about {span} to go</source>
      <translation>已完成 {percent:.0f}%，约剩 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/exporting/video.py" />
      <source>The video cannot be made: {cause}</source>
      <translation>无法生成视频：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Manifests now open on the terminal {name}.</source>
      <translation>今后打开清单时将使用场站“{name}”。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <source>Pasted manifest</source>
      <translation>粘贴的清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <source>The columns cannot be remembered: {cause}</source>
      <translation>无法记住各列的含义：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>Review…</source>
      <translation>核对…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <source>{first} (and {count} more warning)</source>
      <translation>{first}（另有 {count} 条警告）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <source>{first} (and {count} more warnings)</source>
      <translation>{first}（另有 {count} 条警告）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <source>The columns and words were read as you chose for such files before.</source>
      <translation>已按您之前为此类文件所作的选择读取各列和用词。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/importer.py" />
      <source>The columns were read as you chose for such files before.</source>
      <translation>已按您以前为此类文件所作的选择读取各列。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Check the manifest</source>
      <translation>核对清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>&amp;Remember columns and words for such files</source>
      <translation>记住此类文件的列和用词(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Open and mend later</source>
      <translation>先打开，稍后改正</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>The box over each column says what it is read as. Type in a cell to correct it, or untick a row to leave it out. The file itself is not changed.</source>
      <translation>每列上方的下拉框表示该列按什么读取。可直接在单元格中改正，取消勾选则不读取该行。原文件不会被改动。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>You have corrected cells, and the file does not hold these corrections.</source>
      <translation>您改正过一些单元格，这些改正并未写入文件。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Keep editing</source>
      <translation>继续编辑</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Discard the corrections?</source>
      <translation>丢弃所作的改正？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>&amp;Number the wagons in the order listed</source>
      <translation>按所列顺序给车辆编号(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>&amp;Terminal</source>
      <translation>场站(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>&amp;Sheet</source>
      <translation>工作表(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>&amp;Encoding</source>
      <translation>编码(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>&amp;Headings</source>
      <translation>表头(&amp;H)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Start t&amp;ime</source>
      <translation>开工时间(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>The answer above decides whether this row is planned.</source>
      <translation>此行是否列入计划由上方的回答决定。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>New terminal…</source>
      <translation>新建场站…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>in row {number}</source>
      <translation>在第 {number} 行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Open {count} container</source>
      <translation>打开这 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>Open {count} containers</source>
      <translation>打开这 {count} 箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <location filename="../../rctdesk/ui/plan/page.py" />
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>No other faults</source>
      <translation>没有其他错误</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>No faults</source>
      <translation>没有错误</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>row {number}</source>
      <translation>第 {number} 行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>The count follows once the questions are answered.</source>
      <translation>回答完问题后显示箱数。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>The count follows once the faults are mended.</source>
      <translation>改正错误后显示箱数。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/preview.py" />
      <source>From the title: {train}</source>
      <translation>取自标题：{train}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/prompts.py" />
      <source>Previous question</source>
      <translation>上一个问题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/prompts.py" />
      <source>Next question</source>
      <translation>下一个问题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/prompts.py" />
      <location filename="../../rctdesk/ui/training/drills_page.py" />
      <source>Question {number} of {count}</source>
      <translation>第 {number} 题，共 {count} 题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>title</source>
      <translation>标题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>headings</source>
      <translation>表头</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>container</source>
      <translation>集装箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>empty wagon</source>
      <translation>空车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>total</source>
      <translation>合计</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>note</source>
      <translation>备注</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>section</source>
      <translation>分段标题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>another list</source>
      <translation>另一份清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>Read as</source>
      <translation>读作</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>The file's cells</source>
      <translation>文件中的单元格</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/raw_table.py" />
      <source>What column {name} holds</source>
      <translation>{name} 列的含义</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>Read for the terminal {name}.</source>
      <translation>已按场站“{name}”读取。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>Not your terminal?</source>
      <translation>不是您的场站？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>The title says: {train}.</source>
      <translation>标题中写有：{train}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>Use the title</source>
      <translation>采用标题信息</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>{count} more is not planned.</source>
      <translation>另有 {count} 个未列入计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/summary.py" />
      <source>{count} more are not planned.</source>
      <translation>另有 {count} 个未列入计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>m/min</source>
      <translation>米/分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>min</source>
      <translation>分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>km/h</source>
      <translation>公里/时</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Railcar length</source>
      <translation>车位长度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>A yard bay is taken to be as long.</source>
      <translation>堆场贝位按同样长度计算。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Tiers in a stack</source>
      <translation>堆码层数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Truck, loaded</source>
      <translation>集卡重载</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Truck, empty</source>
      <translation>集卡空载</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Crane, loaded</source>
      <translation>门吊重载</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>Crane, empty</source>
      <translation>门吊空载</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Truck</source>
      <translation>集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>from the list</source>
      <translation>取自清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>from the layout</source>
      <translation>由布局得出</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_fields.py" />
      <source>assumed</source>
      <translation>假定值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>The sizes from the list are only the least that this one list needs: enter your terminal's real sizes, or the next list may not fit.</source>
      <translation>取自清单的尺寸只是这一份清单所需的最小值：请输入场站的实际尺寸，否则下一份清单可能放不下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Enlarge the terminal</source>
      <translation>扩大场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Set up your terminal</source>
      <translation>设置您的场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>&amp;Name</source>
      <translation>名称(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Save terminal</source>
      <translation>保存场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Check the values below. All can be changed later under Set-up.</source>
      <translation>请核对下列数值，以后都可以在“设置”中修改。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Change these…</source>
      <translation>修改这些数值…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Layout</source>
      <translation>布局</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Tracks and yard</source>
      <translation>股道与堆场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Lengths and machines</source>
      <translation>长度与设备</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Speeds, times and costs</source>
      <translation>速度、时间与成本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Trucks and distances</source>
      <translation>集卡与距离</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Cost of travel</source>
      <translation>行驶成本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>A terminal has this name already. Choose another.</source>
      <translation>已有同名场站，请换一个名称。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>{count} container of the list lies outside this terminal.</source>
      <translation>清单中有 {count} 个集装箱超出此场站的范围。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>{count} containers of the list lie outside this terminal.</source>
      <translation>清单中有 {count} 个集装箱超出此场站的范围。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Assumed, as at Dalian</source>
      <translation>假定与大连相同</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Cranes travel {speed:.0f} m a minute.</source>
      <translation>门吊每分钟走行 {speed:.0f} 米。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>A pick takes {pick:.3g} min, a drop {drop:.3g} min.</source>
      <translation>抓箱 {pick:.3g} 分钟，落箱 {drop:.3g} 分钟。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Trucks drive {loaded:.0f} km/h loaded, {empty:.0f} km/h empty.</source>
      <translation>集卡重载时速 {loaded:.0f} 公里，空载 {empty:.0f} 公里。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>The yard lies {metres:g} m from the track.</source>
      <translation>堆场距股道 {metres:g} 米。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Costs are in {currency}.</source>
      <translation>成本以 {currency} 计。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_form.py" />
      <source>Energy rates and goals are under Set-up.</source>
      <translation>能耗参数和目标见“设置”。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_offers.py" />
      <source>Mend the list instead</source>
      <translation>改为修正清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_offers.py" />
      <source>If the list is right, the terminal {name} is too small for it.</source>
      <translation>如果清单无误，则场站“{name}”容纳不下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_offers.py" />
      <source>Read it for {name}</source>
      <translation>按“{name}”读取</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_offers.py" />
      <source>Enlarge {name}…</source>
      <translation>扩大“{name}”…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/terminal_offers.py" />
      <source>Set up a new terminal…</source>
      <translation>设置新场站…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>{needed} tracks instead of {there}</source>
      <translation>{needed} 条股道（现有 {there}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>{needed} railcars instead of {there}</source>
      <translation>{needed} 个车位（现有 {there}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>{needed} bays instead of {there}</source>
      <translation>{needed} 个贝位（现有 {there}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>{needed} rows instead of {there}</source>
      <translation>{needed} 排（现有 {there}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>{needed} tiers instead of {there}</source>
      <translation>{needed} 层（现有 {there}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>This list does not fit the terminal {name}: it needs {sizes}.</source>
      <translation>此清单与场站“{name}”不符：需要 {sizes}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>departure {value}</source>
      <translation>发车 {value}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>departure {value} (it counts only with a start time)</source>
      <translation>发车 {value}（须有开工时间才生效）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>train {value}</source>
      <translation>车次 {value}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/importing/wording.py" />
      <source>start {value}</source>
      <translation>开工 {value}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>Faults and warnings</source>
      <translation>错误和警告</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>{place}: {cause}</source>
      <translation>{place}：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>{count} fault to mend</source>
      <translation>{count} 处错误待改正</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>{count} faults to mend</source>
      <translation>{count} 处错误待改正</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>{count} warning</source>
      <translation>{count} 条警告</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>{count} warnings</source>
      <translation>{count} 条警告</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/findings.py" />
      <source>the first {count} are listed</source>
      <translation>仅列出前 {count} 条</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>the program</source>
      <translation>程序</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Chosen by</source>
      <translation>箱位指定</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <source>Moved by</source>
      <translation>作业设备</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Start</source>
      <translation>开始</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/manifest/table.py" />
      <source>Now</source>
      <translation>当前状态</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>&amp;New train</source>
      <translation>新建列车(&amp;N)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>&amp;Open…</source>
      <translation>打开(&amp;O)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Open a manifest or a plan</source>
      <translation>打开清单或计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>&amp;Paste a manifest…</source>
      <translation>粘贴清单(&amp;P)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>&amp;Save</source>
      <translation>保存(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Save the plan or, without one, the train as it stands</source>
      <translation>保存计划；没有计划时保存当前列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Save &amp;as…</source>
      <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Open &amp;recent</source>
      <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Sa&amp;mples</source>
      <translation>示例(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Re&amp;view how the manifest was read…</source>
      <translation>核对清单的读取方式(&amp;V)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>&amp;Terminal for manifests</source>
      <translation>清单所用场站(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>&amp;New terminal…</source>
      <translation>新建场站(&amp;N)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>From a &amp;file…</source>
      <translation>从文件选择(&amp;F)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>The terminal cannot be opened</source>
      <translation>无法打开场站文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>New train</source>
      <translation>新建列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Manifests and plans</source>
      <translation>清单和计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>All files</source>
      <translation>所有文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Choose terminal</source>
      <translation>选择场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>One train is open at a time: choose one file.</source>
      <translation>一次只能打开一列车：请只选一个文件。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>The manifest cannot be pasted</source>
      <translation>无法粘贴清单</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Copy the manifest's cells first, with their headings.</source>
      <translation>请先复制清单的单元格，连同表头。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>The sample cannot be opened</source>
      <translation>无法打开示例</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Manifests now open on the terminal {name}. This train does not fit it.</source>
      <translation>今后打开清单时将使用场站“{name}”。当前列车不适用于该场站。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>“{name}” has changes that no file holds.</source>
      <translation>“{name}”有尚未保存到文件的更改。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Don't save</source>
      <translation>不保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Save your work first?</source>
      <translation>要先保存吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Plans</source>
      <translation>计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Trains</source>
      <translation>列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>copy</source>
      <translation>副本</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>The work cannot be saved</source>
      <translation>无法保存</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>{file}: the name must end in .json</source>
      <translation>{file}：文件名须以 .json 结尾</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>Save as</source>
      <translation>另存为</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>The file cannot be opened</source>
      <translation>无法打开文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/files.py" />
      <source>The manifest cannot be opened (terminal: {name})</source>
      <translation>无法打开清单（场站：{name}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Open a manifest or plan…</source>
      <translation>打开清单或计划…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Choose the terminal that manifests are opened with</source>
      <translation>选择打开清单时所用的场站</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Paste cells from a spreadsheet, or drop a file on this window</source>
      <translation>从电子表格粘贴单元格，或把文件拖到此窗口</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Recent files</source>
      <translation>最近的文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Plan the cranes and trucks for a train in seconds, then watch the plan run.</source>
      <translation>几秒钟编好一列车的门吊和集卡作业计划，再观看计划回放。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Which train is next?</source>
      <translation>下一趟作业哪列车？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Or try a sample</source>
      <translation>或试用示例</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/opening/welcome.py" />
      <source>Terminal: {name}</source>
      <translation>场站：{name}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/page.py" />
      <source>Details</source>
      <translation>详情</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/page.py" />
      <source>More plots of the search</source>
      <translation>更多搜索图表</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/page.py" />
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/control.py" />
      <source>&amp;Re-plan from here…</source>
      <translation>从此刻重排(&amp;R)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/control.py" />
      <source>Say what went wrong at this moment, and plan the rest again</source>
      <translation>说明此刻出了什么状况，重新编排余下的作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Time to search</source>
      <translation>搜索时长</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>Search for {seconds:g} s</source>
      <translation>搜索 {seconds:g} 秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>Change what happened</source>
      <translation>修改状况</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>The solver is being set up; re-planning starts as soon as it is ready.</source>
      <translation>正在配置求解器，就绪后立即开始重排。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>There is no new plan: {causes}.</source>
      <translation>没有得到新计划：{causes}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>Accept the new plan</source>
      <translation>采用新计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>Re-plan from {time}</source>
      <translation>从 {time} 起重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Stop</source>
      <translation>停止</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>Re-plan</source>
      <translation>重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>{count} container is still to be picked. What has begun stays as it is.</source>
      <translation>还有 {count} 箱待抓取。已开始的作业保持不变。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>{count} containers are still to be picked. What has begun stays as it is.</source>
      <translation>还有 {count} 箱待抓取。已开始的作业保持不变。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/dialog.py" />
      <source>The plan is settled up to this, its last re-plan.</source>
      <translation>这是上次重排的时刻，此前的计划已经确定。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Remove this line</source>
      <translation>删除此行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source> min</source>
      <translation> 分钟</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>{id}  ·  due at {time} from {place}</source>
      <translation>{id}  ·  预定 {time} 从 {place}起吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Every container has been picked by now.</source>
      <translation>此时所有箱都已抓起。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Container late</source>
      <translation>箱晚到</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Ready in</source>
      <translation>距就绪还有</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Container cancelled</source>
      <translation>箱取消</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>It is struck from the manifest.</source>
      <translation>该箱将从清单中删除。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Truck out</source>
      <translation>集卡停用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Out for</source>
      <translation>停用时长</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>The rest of the shift</source>
      <translation>直到本班结束</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>It first delivers what it carries.</source>
      <translation>它会先送达车上的箱。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>This terminal has no trucks.</source>
      <translation>本场站没有集卡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Crane stopped</source>
      <translation>门吊停机</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Crane</source>
      <translation>门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Stands for</source>
      <translation>停机时长</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>It ends a lift that it has begun, then blocks the rail.</source>
      <translation>它会完成已开始的吊装，然后停在走行轨上挡住去路。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Container added</source>
      <translation>临时加箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Container id</source>
      <translation>箱号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>{size} ft</source>
      <translation>{size} 英尺</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>any</source>
      <translation>不限</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/incidents.py" />
      <source>Let the program choose the yard position</source>
      <translation>由程序选定箱位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>The new plan finishes at {time}, as the old one did</source>
      <translation>新计划在 {time} 完工，与原计划相同</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>The new plan finishes at {time}, {span} later than the old one</source>
      <translation>新计划在 {time} 完工，比原计划晚 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>The new plan finishes at {time}, {span} sooner than the old one</source>
      <translation>新计划在 {time} 完工，比原计划早 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on is not possible: the old order no longer works.</source>
      <translation>无法照旧作业：原顺序已行不通。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on in the old order would miss the departure by {span}.</source>
      <translation>按原顺序继续将比发车时间晚 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>That is {span} sooner than just carrying on in the old order.</source>
      <translation>这比按原顺序照旧作业早 {span}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Carrying on in the old order is the best that was found.</source>
      <translation>按原顺序照旧作业就是目前找到的最佳方案。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on would finish then too, but at more cost or less balanced.</source>
      <translation>照旧作业也在这时完工，但成本更高或更不均衡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on would finish {span} sooner, but hold the train up longer.</source>
      <translation>按原顺序继续可提前 {span} 完工，但列车等待更久。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on would finish {span} sooner, but share the work less evenly.</source>
      <translation>按原顺序继续可提前 {span} 完工，但工作量分配更不均衡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on would finish {span} sooner, but cost more in all.</source>
      <translation>照旧作业能早 {span}完工，但总代价更高。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Departure margin</source>
      <translation>发车富余</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Old plan, had nothing happened</source>
      <translation>原计划（若未出状况）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Just carrying on</source>
      <translation>照旧作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>New plan</source>
      <translation>新计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>{span} late</source>
      <translation>晚 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>{span} to spare</source>
      <translation>富余 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Added</source>
      <translation>新增</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Cancelled</source>
      <translation>已取消</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Other crane</source>
      <translation>换门吊</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Other truck</source>
      <translation>换集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Other order</source>
      <translation>换顺序</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Other time</source>
      <translation>改时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>Added, to {place}</source>
      <translation>新增，运往 {place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome.py" />
      <source>{new} (was {old})</source>
      <translation>{new} (原 {old})</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <source>Old plan</source>
      <translation>原计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <location filename="../../rctdesk/ui/training/panels.py" />
      <source>Change</source>
      <translation>变化</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <source>Next lift</source>
      <translation>下次吊装</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/outcome_page.py" />
      <source>What changes</source>
      <translation>有哪些变化</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/report_page.py" />
      <source>Choose above, as many as apply; click a container, crane or truck in the yard first to fill it in. With nothing chosen, the rest of the plan is only searched again.</source>
      <translation>请在上方选择，可选多项；先在堆场图中点击箱、门吊或集卡，即可自动填入。若不作选择，则只对余下的计划重新搜索。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/report_page.py" />
      <source>What happened?</source>
      <translation>出了什么状况？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/report_page.py" />
      <source>the added container needs an id</source>
      <translation>新增的箱需要箱号</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/replanning/report_page.py" />
      <source>container {id} is on more than one line; keep the one that is true</source>
      <translation>箱 {id} 出现在多行中；请只保留属实的一行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/cautions.py" />
      <source>The train is due to leave at {time}, but its last lift ends {span} late.</source>
      <translation>列车应于 {time} 发车，但其最后一次吊装晚 {span} 结束。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/edited_figures.py" />
      <source>out of date</source>
      <translation>已过期</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/edited_figures.py" />
      <source>no change</source>
      <translation>无变化</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/edited_figures.py" />
      <source>{change} by this edit</source>
      <translation>本次修改 {change}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/edited_figures.py" />
      <source>{kg:,.1f} kg</source>
      <translation>{kg:,.1f} kg</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>When the last lift ends (the paper's Z2, makespan).</source>
      <translation>末次吊装结束的时间（论文中的 Z2，最大完工时间）。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Of all crane and truck travel, the way home included (Z3).</source>
      <translation>门吊和集卡全部走行的成本，含返回起始位置（Z3）。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Used in travelling and in waiting (Z4).</source>
      <translation>走行和等待所消耗的能源（Z4）。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>The least crane workload as a share of the greatest (Z1).</source>
      <translation>门吊最小作业量与最大作业量之比（Z1）。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>Finish time, cost and energy, weighted into one number (Z). Lower is better.</source>
      <translation>完工时间、成本和能耗的加权值（Z），越低越好。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>“By rule” is a dispatcher with common sense: each crane has a zone and takes the nearest move next, and long moves go by truck.</source>
      <translation>“规则”指按常识作业的调度员：每台门吊负责一个区段，先做最近的任务，远距离任务用集卡。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>This plan was saved by the first release, which compared it with a weaker rule, so no saving is shown. Solve compares it afresh.</source>
      <translation>本计划由首个版本保存，当时与较弱的规则比较，因此不显示节省量。求解后会重新比较。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>That percentage is a guarantee, not an estimate. Most of it is usually slack in the proof, not room to improve the plan.</source>
      <translation>该百分比是保证值，而非估计值。其中大部分通常是证明的余量，而不是计划的改进空间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>{span} of work</source>
      <translation>作业 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>the same as by rule</source>
      <translation>与按规则调度相同</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>{span} sooner than by rule</source>
      <translation>比按规则调度早 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>{span} later than by rule</source>
      <translation>比按规则调度晚 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>{percent} % less than by rule</source>
      <translation>比按规则调度少 {percent}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>{percent} % more than by rule</source>
      <translation>比按规则调度多 {percent}%</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>no target is set</source>
      <translation>未设目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>meets the {percent:g} % target</source>
      <translation>达到 {percent:g}% 的目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>misses the {percent:g} % target</source>
      <translation>未达 {percent:g}% 的目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>re-planned at {time}</source>
      <translation>{time} 已重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>lower is better</source>
      <translation>越低越好</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>too late for {time}</source>
      <translation>赶不上 {time} 发车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>to spare before {time}</source>
      <translation>距 {time} 发车的富余</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/results/figures.py" />
      <source>From the end of the last lift at the train to its departure.</source>
      <translation>从列车上的最后一次吊装结束到发车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Solve</source>
      <translation>求解</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>S&amp;tart over…</source>
      <translation>从头开始(&amp;T)…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Forget the work done and the outages of a re-plan</source>
      <translation>不再保留重排中已完成的作业和设备停用</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Solve options</source>
      <translation>求解选项</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>the crane areas have changed</source>
      <translation>作业区已更改</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>The plan cannot carry on from {time}: {cause}.</source>
      <translation>计划无法从 {time} 继续：{cause}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Starting over plans the whole train again, as if no work had been done and no machine were out.</source>
      <translation>从头开始将重新计划整列车，视同尚未作业、也没有设备停用。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Start over</source>
      <translation>从头开始</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Start over?</source>
      <translation>要从头开始吗？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>The search found no better plan, so the one you had stays.</source>
      <translation>搜索未找到更好的计划，因此保留原计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Use the new one anyway</source>
      <translation>仍使用新计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>With these solve options, the plan is worse than the one you had.</source>
      <translation>按这些求解选项得到的计划比原计划差。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>This plan is from the start: it knows nothing of the work done or any outage.</source>
      <translation>此计划从头开始：不含已完成的作业，也不含任何设备停用。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Planned again from {time}. The work done until then, and any outage, stay.</source>
      <translation>已从 {time} 起重新计划。此前完成的作业和设备停用保持不变。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Start over…</source>
      <translation>从头开始…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>The train cannot be solved</source>
      <translation>无法求解此列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Solve options (not the defaults)</source>
      <translation>求解选项（非默认值）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Stop and keep the best plan so far (F5)</source>
      <translation>停止并保留目前的最佳计划（F5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Find a plan (F5)</source>
      <translation>编制计划（F5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_control.py" />
      <source>Plan the rest again, from {time} (F5)</source>
      <translation>从 {time} 起重新计划剩余作业（F5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>TLHHA: the paper's three layers</source>
      <translation>TLHHA：论文的三层混合算法</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>CEGA: the paper's simpler rival</source>
      <translation>CEGA：论文中较简单的对比算法</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>GA: a plain genetic algorithm</source>
      <translation>GA：普通遗传算法</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Exact: proves the best, for short trains</source>
      <translation>精确算法：可证明最优，适合箱数少的列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Moved by the search (DM1)</source>
      <translation>随搜索调整（DM1）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Fixed thirds, crossing in the middle (DM2)</source>
      <translation>固定三分，中段为交叉作业区（DM2）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Fixed halves, no crossing (DM3)</source>
      <translation>固定两分，无交叉作业区（DM3）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Fixed by workload, no crossing (DM4)</source>
      <translation>按作业量固定，无交叉作业区（DM4）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Population, at most</source>
      <translation>种群规模上限</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Crossover rate</source>
      <translation>交叉概率</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Mutation rate</source>
      <translation>变异概率</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Generations, at most</source>
      <translation>最大代数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Start temperature</source>
      <translation>初始温度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>End temperature</source>
      <translation>终止温度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Cooling rate</source>
      <translation>降温系数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Chain length, at most</source>
      <translation>最大链长</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source> s</source>
      <translation> 秒</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Refine the result</source>
      <translation>精修结果</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Switch it off to see the paper's algorithm alone.</source>
      <translation>关闭后可单独查看论文算法的效果。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Another seed starts the search differently.</source>
      <translation>换一个随机种子，搜索的起点就不同。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>&amp;Time</source>
      <translation>时长(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>&amp;Method</source>
      <translation>算法(&amp;M)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Crane &amp;areas</source>
      <translation>门吊作业区(&amp;A)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>&amp;Seed</source>
      <translation>随机种子(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>Reset all</source>
      <translation>全部重置</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>The defaults suit most trains. Give a long train more time.</source>
      <translation>默认值适合大多数列车。箱数多时请延长时间。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/solving/solve_options.py" />
      <source>The paper's parameters</source>
      <translation>论文中的参数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/views.py" />
      <source>Time and distance</source>
      <translation>时距图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/views.py" />
      <source>Travel</source>
      <translation>走行距离</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Zoom &amp;in</source>
      <translation>放大(&amp;I)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Zoom &amp;out</source>
      <translation>缩小(&amp;O)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>&amp;Fit the whole yard</source>
      <translation>显示整个堆场(&amp;F)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Show or hide the safety &amp;gap</source>
      <translation>显示或隐藏安全间距(&amp;G)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Add a truck</source>
      <translation>增加一辆集卡</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Leave later</source>
      <translation>推迟发车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Change the target</source>
      <translation>修改目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>change of departure</source>
      <translation>更改发车时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Setting up the solver for this computer. This happens once and takes about half a minute; meanwhile you can open trains and replay plans.</source>
      <translation>正在为本机配置求解器。只需一次，约半分钟；其间可以打开列车、回放计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/plan/workspace.py" />
      <source>Setting up the solver, which takes about half a minute. {warning}</source>
      <translation>正在配置求解器，约需半分钟。{warning}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/markers.py" />
      <source>Re-planned here</source>
      <translation>在此重排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/markers.py" />
      <source>The train is due to leave</source>
      <translation>列车预定发车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/scrubber.py" />
      <source>Replay position</source>
      <translation>回放进度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>Play or pause (Space)</source>
      <translation>播放或暂停（空格）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>To the start (Home)</source>
      <translation>跳到开头（Home）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>Previous event (Left)</source>
      <translation>上一个事件（←）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>Next event (Right)</source>
      <translation>下一个事件（→）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>To the end (End)</source>
      <translation>跳到结尾（End）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>Replay speed</source>
      <translation>回放速度</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/playback/transport.py" />
      <source>Replay speed (+ and -)</source>
      <translation>回放速度（+ 和 -）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/rendering.py" />
      <source>{done} of {count} containers moved · finish at {finish}</source>
      <translation>已吊运 {done}/{count} 箱 · {finish} 完工</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/rendering.py" />
      <source>{file} cannot be saved: the video encoder stopped; is the disk full?</source>
      <translation>无法保存 {file}：视频编码器已停止；磁盘是否已满？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/state/document.py" />
      <source>new plan</source>
      <translation>新计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/state/terminals.py" />
      <source>Dalian</source>
      <translation>大连</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/state/workspaces.py" />
      <source>Plan</source>
      <translation>计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/state/workspaces.py" />
      <source>Studies</source>
      <translation>分析</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/state/workspaces.py" />
      <source>Training</source>
      <translation>培训</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_marks.py" />
      <source>One run</source>
      <translation>单次试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_marks.py" />
      <source>Mean</source>
      <translation>均值</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_marks.py" />
      <source>On the front</source>
      <translation>位于前沿</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_marks.py" />
      <location filename="../../rctdesk/ui/studies/chart_view.py" />
      <source>Misses the balance target</source>
      <translation>未达均衡度目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_marks.py" />
      <source>No valid plan</source>
      <translation>没有可行计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_plot.py" />
      <source>Target</source>
      <translation>目标</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_view.py" />
      <source>{setting}, seed {seed}</source>
      <translation>{setting}，随机种子 {seed}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_view.py" />
      <source>Study charts</source>
      <translation>分析图表</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_view.py" />
      <source>Each run appears here as it finishes.</source>
      <translation>每次试算完成后会显示在这里。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/chart_view.py" />
      <source>Click a run to replay it, or Shift-click two to compare them.</source>
      <translation>点击一次试算可回放；按住 Shift 点击两次试算可对比。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>Open in Plan</source>
      <translation>在“计划”中打开</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>Plan to replay</source>
      <translation>要回放的计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>Plan to compare it with</source>
      <translation>用于对比的计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>Back to the study</source>
      <translation>返回分析</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>One above the other</source>
      <translation>上下排列</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>No second plan</source>
      <translation>不作对比</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>Compare with…</source>
      <translation>对比…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>The second finishes {span} later; cost {cost}, energy {energy:+,.1f} kg.</source>
      <translation>第二个计划晚 {span} 完成；成本 {cost}，能耗 {energy:+,.1f} kg。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>The second finishes {span} sooner; cost {cost}, energy {energy:+,.1f} kg.</source>
      <translation>第二个计划早 {span} 完成；成本 {cost}，能耗 {energy:+,.1f} kg。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/comparison.py" />
      <source>They finish together; cost {cost}, energy {energy:+,.1f} kg.</source>
      <translation>两者同时完成；成本 {cost}，能耗 {energy:+,.1f} kg。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>Near their railcars</source>
      <translation>靠近各自的车位</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>All over the yard</source>
      <translation>遍布整个堆场</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>Mostly at the front</source>
      <translation>集中在车头一端</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>Make up a train</source>
      <translation>生成模拟列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>The same seed gives the same train.</source>
      <translation>随机种子相同，生成的列车就相同。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>Use this train</source>
      <translation>使用此列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>To &amp;load</source>
      <translation>装车箱数(&amp;L)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>To &amp;discharge</source>
      <translation>卸车箱数(&amp;D)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>&amp;Stacked</source>
      <translation>堆存分布(&amp;S)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>S&amp;eed</source>
      <translation>随机种子(&amp;E)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>Made-up train {seed}</source>
      <translation>模拟列车 {seed}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/generator_dialog.py" />
      <source>a train needs at least one container</source>
      <translation>一列车至少要有一个箱</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/results_page.py" />
      <source>Replay</source>
      <translation>回放</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/results_page.py" />
      <source>Compare</source>
      <translation>对比</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/results_page.py" />
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/results_page.py" />
      <source>Overview</source>
      <translation>总览</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/setup_panel.py" />
      <source>Each repeat has another seed, and shows the noise.</source>
      <translation>每次重复使用不同的随机种子，可看出随机波动。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/setup_panel.py" />
      <source>Make up a train…</source>
      <translation>生成模拟列车…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/setup_panel.py" />
      <source>Discard these runs…</source>
      <translation>丢弃这些试算…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/setup_panel.py" />
      <source>&amp;Time per run</source>
      <translation>每次用时(&amp;T)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/setup_panel.py" />
      <source>&amp;Repeats</source>
      <translation>重复次数(&amp;R)</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/table.py" />
      <source>Study results</source>
      <translation>分析结果</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/table.py" />
      <source>The mean over the seeds, ± their standard deviation.</source>
      <translation>各随机种子的均值 ± 标准差。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Run the study</source>
      <translation>开始分析</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>The plan cannot be shown</source>
      <translation>无法显示计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>The study cannot be saved</source>
      <translation>无法保存分析</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Their plans are deleted too. Whatever you exported stays.</source>
      <translation>相应的计划也将删除。已导出的内容不受影响。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Keep them</source>
      <translation>保留</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Discard this study's runs?</source>
      <translation>丢弃此分析的试算？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>The results, charts and plans are in {folder}.</source>
      <translation>结果、图表和计划位于 {folder}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>The open train cannot be planned as it stands, so this is the Dalian train.</source>
      <translation>当前打开的列车还无法编制计划，因此这里使用大连列车。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>The finished runs are kept.</source>
      <translation>已完成的试算会保留。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>The study cannot go on</source>
      <translation>分析无法继续</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>This study is of {train}, as it was when the study began.</source>
      <translation>此分析针对的是“{train}”在分析开始时的状态。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Study the open train</source>
      <translation>分析当前列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Stop, and keep the finished runs (F5)</source>
      <translation>停止并保留已完成的试算（F5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Add two repeats</source>
      <translation>再重复两次</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>More seeds make the answer surer (F5)</source>
      <translation>随机种子越多，结论越可靠（F5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Resume</source>
      <translation>继续</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Do the runs (F5)</source>
      <translation>开始试算（F5）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>{count} run, about {span}</source>
      <translation>{count} 次试算，约 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>{count} runs, about {span}</source>
      <translation>{count} 次试算，约 {span}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Run those again</source>
      <translation>重做这些试算</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/studies/workspace.py" />
      <source>Export the study into a folder</source>
      <translation>把分析导出到文件夹</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/classroom.py" />
      <source>This is a sample. Solve a train under Plan to use your own.</source>
      <translation>这是示例。在“计划”中求解一列车，即可改用您自己的计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/classroom.py" />
      <source>Guest</source>
      <translation>访客</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_overlay.py" />
      <source>Click to load it here</source>
      <translation>点击装到这里</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Train to load</source>
      <translation>要装的列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Start again</source>
      <translation>重新开始</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Hint (H)</source>
      <translation>提示（H）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Let them take turns</source>
      <translation>让它们轮流作业</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Choose another move</source>
      <translation>另选任务</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Next train</source>
      <translation>下一列车</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Load the train as quickly and cheaply as you can. Click a container, then its railcar or the truck. Unsafe orders are stopped, so you cannot break anything.</source>
      <translation>请尽量又快又省地装完这列车。先点击一个箱，再点击它的车位或集卡。不安全的指令会被拦下，尽管放心尝试。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>The optimiser's choice: {order}.</source>
      <translation>优化器的选择：{order}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>The cranes will have to take turns, but it is worth it.</source>
      <translation>两台门吊得轮流作业，但这样做值得。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Taken back: {order}.</source>
      <translation>已撤回：{order}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Ordered: {order}.</source>
      <translation>已下达：{order}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Your orders will be charted here.</source>
      <translation>您的指令将绘制在这里。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Stopped.</source>
      <translation>已拦下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Stop: that is not safe</source>
      <translation>停：这样不安全</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Loaded: {points} points out of 100</source>
      <translation>装车完毕：得 {points} 分（满分 100）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Points weigh finish time, cost and energy against the optimiser's.</source>
      <translation>得分依据完工时间、成本和能耗与优化器结果的差距。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Optimiser</source>
      <translation>优化器</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>You</source>
      <translation>您</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>Your plan</source>
      <translation>您的计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>The optimiser's plan</source>
      <translation>优化器的计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/dispatch_page.py" />
      <source>What should {crane} do next?</source>
      <translation>{crane} 下一步做什么？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/drills_page.py" />
      <source>Drills from today's train</source>
      <translation>用今天的列车做练习</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/drills_page.py" />
      <source>Another round</source>
      <translation>再来一轮</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/drills_page.py" />
      <source>This plan gives nothing to ask about.</source>
      <translation>此计划中没有可出题的内容。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/drills_page.py" />
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>{points} of {count} right</source>
      <translation>{count} 题答对 {points} 题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/drills_page.py" />
      <source>Each round draws its questions afresh from the plan.</source>
      <translation>每一轮都从计划中重新抽题。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Kind of encounter</source>
      <translation>交会类型</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Encounters</source>
      <translation>交会</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Previous encounter (Page Up)</source>
      <translation>上一次交会（Page Up）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Next encounter (Page Down)</source>
      <translation>下一次交会（Page Down）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Pause at each encounter</source>
      <translation>每次交会时暂停</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>No crane yields here: use the sample</source>
      <translation>这里没有门吊让行：改用示例</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Right of way</source>
      <translation>谁先行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Why</source>
      <translation>原因</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>What it costs</source>
      <translation>代价</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Swap who goes first</source>
      <translation>对调先后</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Ignore the rule</source>
      <translation>无视规则</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Back to the plan</source>
      <translation>返回计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>What if {crane} went first?</source>
      <translation>如果 {crane} 先行会怎样？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>As planned: {crane} goes first</source>
      <translation>按计划：{crane} 先行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Swapped: {crane} goes first</source>
      <translation>对调后：{crane} 先行</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Planned</source>
      <translation>按计划</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>Swapped</source>
      <translation>对调后</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>What if {crane} ignored the rule?</source>
      <translation>如果 {crane} 无视规则会怎样？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>The solid cranes keep to the plan. A ghost is never saved.</source>
      <translation>实色的门吊按计划作业。虚影不会被保存。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>All encounters ({count})</source>
      <translation>全部交会（{count}）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>The cranes never have to mind each other in this plan.</source>
      <translation>在此计划中，各门吊始终互不干扰。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/explain_page.py" />
      <source>No encounter yet</source>
      <translation>还没有交会</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>Open the folder for your own lessons</source>
      <translation>打开自编课程的文件夹</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>Reload</source>
      <translation>重新加载</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>How do two cranes share one rail?</source>
      <translation>两台门吊如何共用一条走行轨？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>These lessons could not be loaded:</source>
      <translation>以下课程无法加载：</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>{name} has finished {done} of {count} lessons. Each takes a few minutes.</source>
      <translation>{name}已学完 {count} 课中的 {done} 课。每课只需几分钟。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>Go on with lesson {number}</source>
      <translation>继续第 {number} 课</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>Start lesson {number}</source>
      <translation>开始第 {number} 课</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>{folder} cannot be made: {cause}</source>
      <translation>无法创建 {folder}：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>Put your own lessons in {folder}</source>
      <translation>请把自编课程放在 {folder}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>At step {step} of {count}</source>
      <translation>学到第 {step} 步，共 {count} 步</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>Done: {points} of {count} right</source>
      <translation>已学完：{count} 题答对 {points} 题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>{count} question</source>
      <translation>{count} 道题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lesson_shelf.py" />
      <source>{count} questions</source>
      <translation>{count} 道题</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>All lessons</source>
      <translation>全部课程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Step {step} of {count}</source>
      <translation>第 {step} 步，共 {count} 步</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Above</source>
      <translation>上图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Below</source>
      <translation>下图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Lesson finished</source>
      <translation>本课结束</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Go back to read the explanations again, or take the lesson again later.</source>
      <translation>可以返回重读讲解，或以后再学一遍。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Well done. You have finished this lesson.</source>
      <translation>很好，您已学完本课。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/lessons_page.py" />
      <source>Next lesson</source>
      <translation>下一课</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/name_dialog.py" />
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Trainee</source>
      <translation>学员</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/name_dialog.py" />
      <source>Progress and scores are kept under this name.</source>
      <translation>学习进度和成绩将记在此姓名下。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>Carry it directly (Enter)</source>
      <translation>直接吊运（Enter）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>Put it on the truck (T)</source>
      <translation>装上集卡（T）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>Take it off the truck (F)</source>
      <translation>从集卡取下（F）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>Which crane? (1, 2)</source>
      <translation>哪台门吊？（1、2）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>Which container? (Up, Down)</source>
      <translation>哪个箱？（↑、↓）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>{crane}, free at {time}</source>
      <translation>{crane}，{time} 空闲</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>Click a container here or in the yard.</source>
      <translation>在这里或堆场图中点击一个箱。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>{id} goes from {origin} to {destination}.</source>
      <translation>{id} 从 {origin}运到 {destination}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/order_pad.py" />
      <source>{id} goes by truck to {destination}.</source>
      <translation>{id} 由集卡运往 {destination}。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/overlays.py" />
      <source>The rule is ignored here. This is not a plan.</source>
      <translation>这里演示的是无视规则的情形，并非作业计划。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/overlays.py" />
      <source>Ghost of {crane}</source>
      <translation>{crane} 的虚影</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/overlays.py" />
      <source>Collision</source>
      <translation>相撞</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/overlays.py" />
      <source>Inside the safety gap</source>
      <translation>小于安全间距</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/panels.py" />
      <source>Right</source>
      <translation>回答正确</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/panels.py" />
      <source>Not quite</source>
      <translation>不太对</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/quiz.py" />
      <source>Back</source>
      <translation>上一步</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/quiz.py" />
      <source>Show this step again (R)</source>
      <translation>重播这一步（R）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/quiz.py" />
      <source>Done</source>
      <translation>完成</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/quiz.py" />
      <source>Next</source>
      <translation>下一步</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/quiz.py" />
      <source>Click an answer, or press its number.</source>
      <translation>点击答案，或按对应的数字键。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/quiz.py" />
      <source>Enter goes on. Space plays or pauses.</source>
      <translation>按 Enter 继续，按空格播放或暂停。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Lessons done</source>
      <translation>已学课程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Lesson answers right</source>
      <translation>课程答对题数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Best drill</source>
      <translation>练习最好成绩</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Best dispatch</source>
      <translation>调度最好成绩</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Last result</source>
      <translation>最近成绩</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Subject</source>
      <translation>内容</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Exercise</source>
      <translation>项目</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Points</source>
      <translation>得分</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Hints</source>
      <translation>提示次数</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Stopped orders</source>
      <translation>被拦下的指令</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>When</source>
      <translation>时间</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Export as CSV…</source>
      <translation>导出为 CSV…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Rename…</source>
      <translation>重命名…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Delete…</source>
      <translation>删除…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Trainees</source>
      <translation>学员</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Results</source>
      <translation>成绩</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>The records could not be exported</source>
      <translation>无法导出培训记录</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Exported to {file}</source>
      <translation>已导出到 {file}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Rename the trainee</source>
      <translation>重命名学员</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Rename</source>
      <translation>重命名</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>All progress and results of {name} will be deleted. This cannot be undone.</source>
      <translation>{name}的全部学习进度和成绩都将删除，且无法撤销。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Delete the trainee?</source>
      <translation>删除此学员？</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>CSV files</source>
      <translation>CSV 文件</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Export the records</source>
      <translation>导出培训记录</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Records are kept on this computer only.</source>
      <translation>培训记录只保存在本机。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Results of {name}</source>
      <translation>{name}的成绩</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>{name} has no results yet</source>
      <translation>{name}还没有成绩</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>{points} of {count}</source>
      <translation>{points}/{count}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Lesson</source>
      <translation>课程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/records_page.py" />
      <source>Drill</source>
      <translation>练习</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/section.py" />
      <source>End-on view of the selected crane</source>
      <translation>所选门吊的断面图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/section.py" />
      <source>Click a crane in the yard, or press C, to see it end-on</source>
      <translation>在堆场图中点击门吊或按 C，可查看其断面图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/section.py" />
      <source>{crane} end-on, at {place}</source>
      <translation>{crane} 断面图，位于 {place}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/section.py" />
      <source>Lane</source>
      <translation>通道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/section.py" />
      <source>Tr. {track}</source>
      <translation>{track} 道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/section.py" />
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Row {row}</source>
      <translation>{row} 排</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/stage.py" />
      <source>Show the safety gap (G)</source>
      <translation>显示安全间距（G）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/stage.py" />
      <source>Show the Gantt chart</source>
      <translation>显示甘特图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/stage.py" />
      <location filename="../../rctdesk/ui/yard/replay_panel.py" />
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/stage.py" />
      <source>Nothing moves here, so there is no chart.</source>
      <translation>这里没有任何动作，因此没有图表。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/stage.py" />
      <source>The chart comes back when you have answered.</source>
      <translation>作答后图表会重新显示。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Lessons</source>
      <translation>课程</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Explain a plan</source>
      <translation>计划讲解</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Drills</source>
      <translation>练习</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Records</source>
      <translation>培训记录</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>New trainee</source>
      <translation>新学员</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Present (F11)</source>
      <translation>演示（F11）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Present</source>
      <translation>演示</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Training runs on the real solver, which is being set up for this computer. This happens once and takes about half a minute.</source>
      <translation>培训使用真实的求解器，现正为本机进行配置。只需一次，约半分钟。</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Training needs the solver, which could not be started: {cause}</source>
      <translation>培训需要求解器，但它未能启动：{cause}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Getting the solver ready…</source>
      <translation>正在准备求解器…</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Add</source>
      <translation>添加</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/training/workspace.py" />
      <source>Leave (Esc)</source>
      <translation>退出（Esc）</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/gantry.py" />
      <source>waits</source>
      <translation>等待</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/gantry.py" />
      <source>gives way</source>
      <translation>避让</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Crossing area · {cranes}</source>
      <translation>交叉作业区 · {cranes}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Crossing</source>
      <translation>交叉区</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/ground.py" />
      <source>Track {track}</source>
      <translation>{track} 道</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/replay_panel.py" />
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/view.py" />
      <source>Yard view</source>
      <translation>堆场图</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/view.py" />
      <source>Brings container {id}</source>
      <translation>送来箱 {id}</translation>
    </message>
    <message>
      <location filename="../../rctdesk/ui/yard/view.py" />
      <source>Takes container {id}</source>
      <translation>接运箱 {id}</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The three areas</source>
      <translation>三个作业区</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Where each crane may lift, and the stretch that they share.</source>
      <translation>每台门吊可以在哪里吊装，哪一段是共用的。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Two cranes load four containers</source>
      <translation>两台门吊装四个箱</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Two gantry cranes load this train: GC1 in blue and GC2 in orange. They run on the same rails, so they can never pass each other. Each container has the colour of the crane that will move it.</source>
      <translation>两台门吊为这列车装箱：蓝色的是 GC1，橙色的是 GC2。它们在同一条走行轨上运行，永远不能互相跨越。每个箱的颜色与负责吊运它的门吊相同。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The containers wait in the yard, in bays along the track and rows across it. Container A stands in bay 3, row 1, and belongs on railcar 5. Between the yard and the train runs a lane for trucks.</source>
      <translation>集装箱堆放在堆场里，沿股道方向分贝位，垂直于股道方向分排。箱 A 在 3 贝 1 排，要装到 5 号车位。堆场和列车之间是集卡通道。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The front of the train, by the locomotive, belongs to GC1 alone. Watch it pick container A from the yard and drop it on railcar 5. A pick or a drop is called a lift.</source>
      <translation>靠近机车的列车前段只归 GC1。请看它从堆场抓起箱 A，再落到 5 号车位。抓一次箱或落一次箱，都叫一次吊装。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The rear of the train belongs to GC2 alone. Meanwhile it has loaded container D there. In its own area a crane has little to fear from the other.</source>
      <translation>列车后段只归 GC2。与此同时，它已在那里装好了箱 D。在自己的专用区内，门吊基本不用担心另一台。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Between the two lies the crossing area, hatched, from railcar {crossing.first} to railcar {crossing.last}. Both cranes may lift here.</source>
      <translation>两者之间画斜线的是交叉作业区，从 {crossing.first} 号车位到 {crossing.last} 号车位。两台门吊都可以在这里吊装。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Which crane may drop a container on railcar 10?</source>
      <translation>哪台门吊可以把箱落到 10 号车位？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Only GC1</source>
      <translation>只有 GC1</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Only GC2</source>
      <translation>只有 GC2</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Either crane</source>
      <translation>两台都可以</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Railcar 10 is in the crossing area, which belongs to both cranes. The plan says which of them does the job.</source>
      <translation>10 号车位在交叉作业区内，两台门吊共用。具体由哪一台作业，由计划决定。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Now both cranes work in the crossing area at once. That is allowed, as long as they stay {gap} apart. Here they come no nearer than {closest}.</source>
      <translation>现在两台门吊同时在交叉作业区内作业。只要保持 {gap}的间距，这是允许的。这里它们最近相距 {closest}。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Back to the start. Container C stands in bay 14 and goes on railcar 12. Which crane is allowed to do that whole move?</source>
      <translation>回到开头。箱 C 在 14 贝，要装到 12 号车位。哪台门吊可以独立完成这项任务？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Both ends of a move count. Either crane may lift at railcar 12, but bay 14 is outside the area of GC1.</source>
      <translation>任务的起点和终点都要考虑。两台门吊都可以在 12 号车位吊装，但 14 贝不在 GC1 的作业区内。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Last, the chart below the yard. Time runs to the right and railcars run up, with one line for each crane. A flat stretch is a lift, a slope is travel, and the shaded band is the crossing area. The two lines must never meet.</source>
      <translation>最后看堆场下方的图表。横轴是时间，纵轴是车位，每台门吊一条线。水平段表示吊装，斜线表示走行，阴影带是交叉作业区。两条线绝不能相交。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Direct or split move</source>
      <translation>直接吊运与接力吊运</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>One crane all the way, or two cranes and a truck.</source>
      <translation>由一台门吊全程完成，还是两台门吊加一辆集卡。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Four containers to load</source>
      <translation>四个箱待装</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The same, but D goes by truck</source>
      <translation>同上，但 D 由集卡运送</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>In a direct move one crane does it all. GC1 picks container A, carries it along the train and drops it on its railcar: {A.lifts} lifts.</source>
      <translation>直接吊运由一台门吊全程完成。GC1 抓起箱 A，沿列车吊运，再落到它的车位上：共 {A.lifts} 次吊装。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Container B stands in bay 17 and must go on railcar 4. Can one crane carry it there?</source>
      <translation>箱 B 在 17 贝，要装到 4 号车位。一台门吊能把它吊过去吗？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Yes, GC1 can</source>
      <translation>能，GC1 可以</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Yes, GC2 can</source>
      <translation>能，GC2 可以</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>No, neither can</source>
      <translation>不能，两台都不行</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Only GC2 may lift at bay 17, and only GC1 at railcar 4. No crane's area holds both ends.</source>
      <translation>17 贝只有 GC2 可以吊装，4 号车位只有 GC1 可以吊装。没有哪台门吊的作业区同时包含起点和终点。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>So B makes a split move, which is why it has two colours. GC2 picks it and drops it on a truck in the lane.</source>
      <translation>所以 B 要接力吊运，这也是它有两种颜色的原因。GC2 抓起它，落到通道里的集卡上。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The truck drives it to railcar 4. There GC1 picks it off the truck and drops it on the train.</source>
      <translation>集卡把它运到 4 号车位旁。GC1 在那里把它从集卡上抓起，再落到列车上。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>How many lifts did container B need?</source>
      <translation>箱 B 一共吊装了几次？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Two lifts</source>
      <translation>两次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Three lifts</source>
      <translation>三次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Four lifts</source>
      <translation>四次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Each of the two cranes picks it once and drops it once. That is twice the lifts of a direct move.</source>
      <translation>两台门吊各抓一次、落一次。吊装次数是直接吊运的两倍。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Container D has only three railcars to go, and could go either way: directly, as above, or by truck, as below. Which gets the train finished sooner?</source>
      <translation>箱 D 只需移动三个车位，两种方式都行：上图是直接吊运，下图是用集卡。哪一种能让列车更早完工？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The direct move</source>
      <translation>直接吊运</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The split move</source>
      <translation>接力吊运</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>It makes no difference</source>
      <translation>没有区别</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The two extra lifts take longer than the short journey that they save: by truck the train is finished {by_truck.finish - finish} later. Split a move when it is long, or when no crane may do it alone.</source>
      <translation>多出的两次吊装比省下的那一小段路更费时：用集卡时，列车要晚 {by_truck.finish - finish}完工。距离远，或没有门吊能独立完成时，才用接力吊运。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The safety gap</source>
      <translation>安全间距</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>How near two cranes may come, at work and on the move.</source>
      <translation>作业和走行时，两台门吊最近可以靠多近。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Two cranes work side by side</source>
      <translation>两台门吊并排作业</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Cranes must stay {gap} apart, measured from middle to middle. In this yard that is two railcars. The red band round each crane shows it: the middle of the other crane must never enter the band.</source>
      <translation>门吊之间须保持 {gap}的距离，按中心到中心计算。在这个堆场就是两个车位。每台门吊周围的红色带表示这一范围：另一台门吊的中心绝不能进入。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 is to drop A on railcar 9, and GC2 is to drop B on railcar 11. May they do so at the same time?</source>
      <translation>GC1 要把 A 落到 9 号车位，GC2 要把 B 落到 11 号车位。它们可以同时作业吗？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Yes, that is just far enough apart</source>
      <translation>可以，距离刚好够</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>No, one of them must wait</source>
      <translation>不行，有一台必须等待</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Railcars 9 and 11 are exactly {gap} apart. Keeping the gap exactly is allowed, so neither crane loses any time.</source>
      <translation>9 号和 11 号车位正好相距 {gap}。恰好等于安全间距是允许的，所以两台门吊都不耽误时间。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Next GC1 needs C in bay 10, and GC2 needs D in bay 11. The containers stand in different rows. May both cranes pick at once?</source>
      <translation>接下来 GC1 要取 10 贝的 C，GC2 要取 11 贝的 D。两个箱不在同一排。两台门吊可以同时抓箱吗？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Yes, the rows are different</source>
      <translation>可以，不在同一排</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>No, the bays are too close</source>
      <translation>不行，贝位太近</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A gantry spans every row, so rows do not help. Only the distance along the track counts, and bays 10 and 11 are just one railcar apart.</source>
      <translation>门架横跨所有的排，所以不同排也没有用。只看沿股道方向的距离，而 10 贝和 11 贝只相隔一个车位。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>{wait.crane} holds back until there is room, and starts its lift {wait.lost} later. The gap holds at every instant: while lifting, travelling and waiting, and on the way home.</source>
      <translation>{wait.crane} 等到有了空间才上前，吊装推迟了 {wait.lost}。安全间距任何时刻都要保持：吊装、走行、等待和返回停机位时都一样。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>How near did the cranes come to each other in the whole job?</source>
      <translation>整个作业过程中，两台门吊最近时靠得多近？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Nearer than the gap, but only briefly</source>
      <translation>小于安全间距，但时间很短</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Exactly the gap</source>
      <translation>恰好等于安全间距</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>They always had room to spare</source>
      <translation>始终留有余量</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>They came to {closest} and no nearer. In the chart, the two lines run close together but never touch.</source>
      <translation>它们最近相距 {closest}，没有更近。图表中两条线靠得很近，但从不相碰。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Waiting and giving way</source>
      <translation>等待与避让</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Who goes first when both need the same stretch, and what it costs.</source>
      <translation>两台门吊要用同一段轨道时谁先行，代价是什么。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 goes first</source>
      <translation>GC1 先行</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 goes first</source>
      <translation>GC2 先行</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 needs container A in bay 9, and GC2 needs B in bay 10. That is inside the safety gap, so they must take turns. Unless the plan says otherwise, the crane that can start its lift first has right of way.</source>
      <translation>GC1 要取 9 贝的箱 A，GC2 要取 10 贝的箱 B。两处小于安全间距，必须轮流作业。除非计划另有安排，能先开始吊装的门吊先行。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Both set off now, at the same speed. Who will have to wait?</source>
      <translation>两台现在以相同速度同时出发。谁得等待？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 has five railcars to travel and GC2 has seven, so {wait.other} can start first. {wait.crane} stops short, outside the gap.</source>
      <translation>GC1 要走五个车位，GC2 要走七个，所以 {wait.other} 能先开始。{wait.crane} 在安全间距之外提前停下。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>That is waiting: the crane stands still until the way is clear. It costs {wait.crane} {wait.lost}, but no extra travel. The chart marks it in red.</source>
      <translation>这就是等待：门吊原地不动，直到前方畅通。{wait.crane} 因此耽误 {wait.lost}，但不用多走路。图表中用红色标出。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Sometimes standing still is not enough, because the crane is itself in the way. Then it must back off. Watch {give_way.crane} make room for {give_way.other}: that is giving way.</source>
      <translation>有时光停下还不够，因为门吊自己就挡着路，这时它必须后退。请看 {give_way.crane} 为 {give_way.other} 让出位置：这就是避让。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>What does giving way cost that waiting does not?</source>
      <translation>与等待相比，避让多了什么代价？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Extra travel, and so money and energy</source>
      <translation>多走行，因而多花钱、多耗能</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Nothing: both cost only time</source>
      <translation>没有：两者都只耽误时间</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>{give_way.crane} drives {give_way.extra} more, there and back, and starts its next lift {give_way.lost} later.</source>
      <translation>{give_way.crane} 一来一回多走行 {give_way.extra}，下一次吊装推迟 {give_way.lost}。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>What if GC2 had gone first at the start? Here are both orders together. Both are safe, and the second finishes {finish - swapped.finish} sooner. First come is not always best, so a plan may give the later crane right of way. Keep to the planned order.</source>
      <translation>如果一开始让 GC2 先行呢？这里同时显示两种顺序。两种都安全，而第二种早 {finish - swapped.finish}完工。先到先行不一定最好，所以计划可能让后到的门吊先行。请按计划的顺序作业。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Truck handover and the one-way loop</source>
      <translation>集卡交接与单行环路</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Why a truck is quick one way and slow the other.</source>
      <translation>为什么集卡往一个方向快，往另一个方向慢。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>One truck, two handovers</source>
      <translation>一辆集卡，两次交接</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Trucks drive a one-way loop. Follow the arrows: along the lane toward the locomotive, then back by the road behind the yard. A truck never reverses.</source>
      <translation>集卡沿单行环路行驶。请看箭头：沿通道驶向机车方向，再从堆场后面的道路绕回。集卡从不倒车。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The truck stops under GC2, which lowers container A onto it. The truck may leave only when that lift has ended. The end-on view shows the trolley over the lane.</source>
      <translation>集卡停在 GC2 下方，GC2 把箱 A 落到车上。这次吊装结束后，集卡才能驶离。从断面图可以看到小车位于通道上方。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A is bound for railcar 5, which lies the way the lane runs. The truck drives straight there, {A.truck_distance} in {A.truck_arrives - A.truck_leaves}, and GC1 takes the container off.</source>
      <translation>A 要去 5 号车位，正好顺着通道的方向。集卡直行即到，行驶 {A.truck_distance}，用时 {A.truck_arrives - A.truck_leaves}，然后由 GC1 把箱取下。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Container B makes the same journey the other way, from bay 5 to railcar 16. How far does the truck drive with it?</source>
      <translation>箱 B 的路程相同但方向相反，从 5 贝到 16 号车位。集卡载着它要行驶多远？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The same: {A.truck_distance}</source>
      <translation>一样远：{A.truck_distance}</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Less far</source>
      <translation>更近</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Much further</source>
      <translation>远得多</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Railcar 16 is behind the truck, so it has to go round the whole loop: {B.truck_distance} in {B.truck_arrives - B.truck_leaves}.</source>
      <translation>16 号车位在集卡身后，它只能绕行整条环路：行驶 {B.truck_distance}，用时 {B.truck_arrives - B.truck_leaves}。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 reached railcar 16 long before the truck. When could it start to pick container B?</source>
      <translation>GC2 比集卡早得多就到了 16 号车位。它什么时候才能开始抓箱 B？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Only when the truck had arrived</source>
      <translation>要等集卡到达之后</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>As soon as it was in place itself</source>
      <translation>自己一到位就可以</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A handover needs both machines in place. This one kept a crane waiting for {handover2.lost}. A good plan gives the crane other work while the truck is on its way.</source>
      <translation>交接需要两台设备都到位。这次交接让门吊等了 {handover2.lost}。好的计划会在集卡还在路上时给门吊安排别的任务。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Deadlock 1: both wait for a truck</source>
      <translation>死锁一：两台都在等集卡</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Each crane begins by waiting for the other, and how to repair that.</source>
      <translation>两台门吊一开始就互相等待，以及如何解开。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Both begin at a truck</source>
      <translation>两台都从集卡取箱开始</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Repaired: GC1 begins with its direct move</source>
      <translation>改正后：GC1 先做直接吊运</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 begins with its direct move, then waits as before</source>
      <translation>GC2 先做直接吊运，然后照旧等待</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Here are two work lists that look harmless. A and B each have to cross the yard by truck, in opposite directions. Read what each crane is to do first.</source>
      <translation>这两份作业单看上去没有问题。A 和 B 都要由集卡横穿堆场，方向相反。请看每台门吊的第一项任务是什么。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Each crane goes to wait for its first container. How many containers will be loaded?</source>
      <translation>两台门吊各自前去等自己的第一个箱。最终能装上几个箱？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>All four</source>
      <translation>四个都能</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Only C and D</source>
      <translation>只有 C 和 D</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>None</source>
      <translation>一个也装不上</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 waits for {GC1.waits_for}, which GC2 has yet to put on a truck. GC2 waits for {GC2.waits_for}, which GC1 has yet to put on a truck. Neither gets past its first move.</source>
      <translation>GC1 在等 {GC1.waits_for}，可 GC2 还没把它装上集卡；GC2 在等 {GC2.waits_for}，可 GC1 还没把它装上集卡。两台都卡在第一项任务上。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>This is a deadlock. Nothing is broken and nothing is unsafe, but waiting longer will never help. Somebody has to change the order of the work.</source>
      <translation>这就是死锁。设备没有故障，也没有危险，但再等多久也没有用。必须有人调整作业顺序。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Which change gets the train loaded?</source>
      <translation>怎样调整才能装完这列车？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 loads D first, then goes on as before</source>
      <translation>GC2 先装 D，然后照旧</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 loads C, puts B on a truck, and takes A off last</source>
      <translation>GC1 先装 C，再把 B 装上集卡，最后取下 A</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>None: just wait for the trucks</source>
      <translation>不用调整：等集卡来就行</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>One crane must send its container before it waits for the other's. Loading D first only puts the deadlock off.</source>
      <translation>必须有一台门吊先发出自己的箱，再去等对方的。先装 D 只是把死锁推迟了。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 has swapped its first move with its direct move. It loads C and sends B, and that sets GC2 free.</source>
      <translation>GC1 把第一项任务和直接吊运对调了。它装好 C，发出 B，GC2 也就解脱了。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 loads B and sends A. All {delivered} containers are on the train at {finish}. Remember: the cranes must never both begin by taking a container off a truck.</source>
      <translation>GC2 装好 B，发出 A。到 {finish}，{delivered} 个箱全部装上列车。请记住：两台门吊绝不能都以从集卡取箱作为第一项任务。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Deadlock 2: handovers in opposite order</source>
      <translation>死锁二：交接顺序相反</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Work starts well and locks up halfway, and how to repair that.</source>
      <translation>开头顺利，中途卡死，以及如何解开。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 has C before D, GC2 has D before C</source>
      <translation>GC1 先 C 后 D，GC2 先 D 后 C</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Repaired: both have D before C</source>
      <translation>改正后：两台都先 D 后 C</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 leaves A for last</source>
      <translation>GC1 把 A 留到最后</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>This time the work starts well, with a direct move each. After that, C and D have to cross the yard by truck, in opposite directions.</source>
      <translation>这一次开头很顺利，两台各做一次直接吊运。之后 C 和 D 要由集卡横穿堆场，方向相反。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Then everything stops. GC1 has its handovers in the order C, D. GC2 has the same two in the order D, C.</source>
      <translation>接着一切都停了。GC1 的交接顺序是 C、D，而 GC2 的这两次交接顺序是 D、C。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 is waiting for container C. Why does it never come?</source>
      <translation>GC1 在等箱 C。它为什么总也不来？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 must send it, but is itself waiting for D</source>
      <translation>它要由 GC2 发出，而 GC2 自己在等 D</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 is still busy with B</source>
      <translation>GC2 还在忙着吊 B</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Both trucks are in use</source>
      <translation>两辆集卡都被占用了</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Each crane waits for a move that comes later in the other's list. Both trucks stand empty, so more trucks would not help.</source>
      <translation>每台门吊等的任务，都排在对方作业单的后面。两辆集卡都空着，所以增加集卡也没有用。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Which change to the list of GC1 ends the deadlock?</source>
      <translation>怎样修改 GC1 的作业单才能解开死锁？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Leave A for last</source>
      <translation>把 A 留到最后</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Put D on a truck before taking C off</source>
      <translation>先把 D 装上集卡，再取下 C</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Swap the two moves that clash. Then both cranes handle D first and C second.</source>
      <translation>把互相冲突的两项任务对调。这样两台门吊都先处理 D，再处理 C。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Now GC1 sends D, GC2 loads it and sends C, and the train is finished at {finish}. Remember: when both cranes keep their handovers in the same order, neither waits for ever.</source>
      <translation>现在 GC1 发出 D，GC2 把它装车后再发出 C，列车在 {finish} 完工。请记住：只要两台门吊的交接顺序一致，谁都不会无限期等待。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A crossing violation</source>
      <translation>违规跨越</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>What happens when a crane ignores the rule, shown with a ghost.</source>
      <translation>用虚影演示门吊无视规则的后果。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The cranes take turns</source>
      <translation>两台门吊轮流作业</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 ignores the rule</source>
      <translation>GC2 无视规则</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 picks container A for railcar 12, and GC2 picks B for railcar 8. Both railcars are in the crossing area, so each crane is allowed there.</source>
      <translation>GC1 抓起箱 A，要装到 12 号车位；GC2 抓起箱 B，要装到 8 号车位。两个车位都在交叉作业区内，两台门吊都可以去。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The two railcars are four apart, twice the safety gap. May both cranes drive to them now?</source>
      <translation>两个车位相距四个车位，是安全间距的两倍。两台门吊现在可以同时驶过去吗？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>No, the cranes would have to pass each other</source>
      <translation>不行，两台门吊得互相跨越</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Yes, the railcars are far enough apart</source>
      <translation>可以，两个车位离得够远</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 is always nearer the locomotive than GC2. Here it needs the railcar that is further back, so their paths cross. Far enough apart is not enough: they must be in the right order too.</source>
      <translation>GC1 始终比 GC2 更靠近机车。可这里它要去的车位更靠后，两台的路线就交叉了。光是离得够远还不行，前后次序也必须正确。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The ghost shows GC2 driving on regardless. It enters the safety gap at {breach}, and {collision - breach} later the cranes collide. The solid GC2 shows what the driver should do.</source>
      <translation>虚影演示 GC2 不顾一切继续前进。它在 {breach} 闯入安全间距，{collision - breach}后两台门吊相撞。实色的 GC2 才是司机应有的做法。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The safe way: {wait.crane} keeps clear until {wait.other} has made its drop. Then GC1 moves off, and GC2 follows at the safety gap.</source>
      <translation>安全的做法：{wait.crane} 保持距离，等 {wait.other} 落箱完毕。然后 GC1 驶离，GC2 保持安全间距跟进。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>What did keeping the rule cost?</source>
      <translation>遵守规则的代价是什么？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Nothing at all</source>
      <translation>毫无代价</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A few minutes at most</source>
      <translation>至多几分钟</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>More than ten minutes</source>
      <translation>十分钟以上</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>{wait.crane} made its drop {wait.lost} later, and no more than that. RCT Desk never makes or saves a plan in which cranes cross.</source>
      <translation>{wait.crane} 落箱晚了 {wait.lost}，仅此而已。RCT Desk 绝不会生成或保存门吊互相跨越的计划。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Why share a crossing area</source>
      <translation>为什么要设交叉作业区</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The same train with fixed halves and with a crossing area.</source>
      <translation>同一列车，比较固定两分区与设交叉作业区。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Fixed halves</source>
      <translation>固定两分区</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>With a crossing area</source>
      <translation>设交叉作业区</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Why not give each crane half of the train, and be done with it? Look at this train: most of its containers are in the front half, so nearly all of them are blue.</source>
      <translation>为什么不干脆让每台门吊各管半列车？请看这列车：大部分箱都在前半段，所以几乎全是蓝色的。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 makes its {GC2.moves} moves and has nothing more to do from {GC2.done}. It may not help, while GC1 works on until {finish}.</source>
      <translation>GC2 完成 {GC2.moves} 项任务后，从 {GC2.done} 起就无事可做。它不能帮忙，而 GC1 要一直干到 {finish}。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Container F goes only two railcars, from bay 12 to railcar 10. How must it move with fixed halves?</source>
      <translation>箱 F 只移动两个车位，从 12 贝到 10 号车位。固定两分区时，它必须怎样吊运？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>By truck, with four lifts</source>
      <translation>用集卡，吊装四次</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Directly, by GC2</source>
      <translation>由 GC2 直接吊运</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>It crosses the border between the halves. However short the journey, that takes both cranes and a truck.</source>
      <translation>它跨过了两个分区的边界。无论路程多短，都得动用两台门吊和一辆集卡。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Below is the same train with a crossing area. Look at the colours: in which plan do the cranes share the work more evenly?</source>
      <translation>下图是同一列车，但设了交叉作业区。请看颜色：哪个计划中两台门吊的作业量更均衡？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>The crossing area</source>
      <translation>设交叉作业区的</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>They are the same</source>
      <translation>两者一样</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 now takes over E, F and G, so each crane has {sharing.GC2.moves} moves and no truck is needed.</source>
      <translation>现在 GC2 接手了 E、F 和 G，每台门吊各有 {sharing.GC2.moves} 项任务，也不需要集卡。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Balance compares the travel of the two cranes, and 100 % means equal shares. It rises from {balance} to {sharing.balance}, and the train is finished {finish - sharing.finish} sooner. That is what the extra care in the crossing area buys.</source>
      <translation>均衡度比较的是两台门吊的走行量，100% 表示完全相等。它从 {balance} 升到 {sharing.balance}，列车提前 {finish - sharing.finish}完工。这就是在交叉作业区多加小心换来的收益。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A crane breaks down</source>
      <translation>门吊发生故障</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>A stopped crane blocks the rail, and the rest is planned again.</source>
      <translation>停机的门吊挡住走行轨，余下的作业重新编排。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>As planned</source>
      <translation>按原计划</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 stops, and the old lists are kept</source>
      <translation>GC2 停机，沿用原作业单</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 stops, and the rest is planned again</source>
      <translation>GC2 停机，余下的作业重排</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>An ordinary shift: each crane has {GC1.moves} containers, and the train should be finished at {finish}.</source>
      <translation>一个普通的班次：每台门吊各有 {GC1.moves} 个箱，列车应在 {finish} 完工。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC2 reports a fault. It ends the lift that it has begun, then stands still for {out.end - out.start}. It cannot be pushed aside, so it blocks the rail.</source>
      <translation>GC2 报告故障。它完成已开始的吊装后，停机 {out.end - out.start}。它无法被推开，于是挡住了走行轨。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>GC1 is sound. Can it load container G, beyond the stopped crane, before the repair is done?</source>
      <translation>GC1 一切正常。在故障修复之前，它能去装位于停机门吊另一侧的箱 G 吗？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Yes, if it drives slowly</source>
      <translation>能，只要慢速走行</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>No, G has to wait for GC2</source>
      <translation>不能，G 只能等 GC2</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Cranes never pass each other, and the safety gap holds round a stopped crane too. Everything beyond it has to wait.</source>
      <translation>门吊绝不能互相跨越，对停机的门吊同样要保持安全间距。它另一侧的作业都只能等待。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>If everyone keeps to the old lists, GC1 is done at {GC1.done} and stands idle, while D and E wait for GC2. The train is finished {finish - planned.finish} late.</source>
      <translation>如果都按原作业单作业，GC1 在 {GC1.done} 就干完闲着，而 D 和 E 还在等 GC2。列车晚 {finish - planned.finish}完工。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>What should the dispatcher do about D and E?</source>
      <translation>调度员该怎样处理 D 和 E？</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Plan again, so that GC1 takes over work</source>
      <translation>重排计划，让 GC1 接手</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Leave them to GC2: a plan is a plan</source>
      <translation>留给 GC2：计划不能变</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>They are in the crossing area, on the side of the blockage that GC1 can reach. Moves that are done or begun stay as they are, and the rest is shared out anew.</source>
      <translation>它们在交叉作业区内，而且位于故障门吊靠 GC1 的一侧。已完成或已开始的任务保持不变，其余的重新分配。</translation>
    </message>
    <message>
      <location filename="../../resources/lessons" />
      <source>Below, the rest has been planned again from the moment of the fault. GC1 makes {replanned.GC1.moves} moves instead of {GC1.moves}, and the train is finished {finish - replanned.finish} sooner than with the old lists.</source>
      <translation>下图是从故障时刻起重排后的计划。GC1 的任务从 {GC1.moves} 项变为 {replanned.GC1.moves} 项，列车比沿用原作业单提前 {finish - replanned.finish}完工。</translation>
    </message>
  </context>
  <context>
    <name>QFileDialog</name>
    <message>
      <source>&amp;Look in:</source>
      <translation>查找范围(&amp;L)：</translation>
    </message>
    <message>
      <source>Files of &amp;type:</source>
      <translation>文件类型(&amp;T)：</translation>
    </message>
  </context>
  <context>
    <name>QAbstractFileIconProvider</name>
    <message>
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
  </context>
</TS>
