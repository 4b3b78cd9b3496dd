// Passes the controls to the server and shows what comes back. All the maths is done there.
'use strict';

const control = id => document.getElementById(id);
const elements = ['eccentricity', 'obliquity', 'perihelion'];
const lastDayOf = month => new Date(2001, month, 0);

const wording = {
    month: value => lastDayOf(value).toLocaleString('en', { month: 'long' }),
    day: String,
    latitude: value => `${Math.abs(value)}°${value > 0 ? 'N' : value < 0 ? 'S' : ''}`,
    pressure: value => `${value} hPa`,
    kyear: value => `${value} kyr`.replace('-', '−'),
    eccentricity: value => value.toFixed(3),
    obliquity: value => `${value.toFixed(1)}°`,
    perihelion: value => `${value}°`,
};

function describe(slider, text = wording[slider.id](slider.valueAsNumber)) {
    slider.previousElementSibling.textContent = text;
    slider.setAttribute('aria-valuetext', text);
}

function show(section, answer) {
    section.querySelector('figure').replaceChildren(new DOMParser().parseFromString(answer.svg, 'image/svg+xml').documentElement);
    section.querySelector('pre').textContent = answer.command;
    for (const number of section.querySelectorAll('[data-shows]')) {
        number.textContent = answer[number.dataset.shows].toFixed(number.dataset.digits);
    }
}

async function ask(address) {
    const response = await fetch(address).catch(() => {
        throw new Error('The explorer has stopped. Run Start-InsolationExplorer again.');
    });
    if (!response.ok) throw new Error(await response.text());
    return response.json();
}

// Returns a function that redraws a section. One request is out at a time, and a slider that moved meanwhile causes one more.
function redrawer(section, address, onLatest = () => {}) {
    return async () => {
        if (section.ariaBusy === 'true') return;
        section.ariaBusy = 'true';
        for (let asked; asked !== address();) {
            let problem = '';
            try {
                const answer = await ask(asked = address());
                show(section, answer);
                if (asked === address()) onLatest(answer);
            } catch (error) {
                problem = error.message;
            }
            section.querySelector('.problem').textContent = problem;
        }
        section.ariaBusy = 'false';
    };
}

const query = names => new URLSearchParams(names.map(name => [name, control(name).value]));

function setUpDay(section) {
    const redraw = redrawer(section, () => `/day?${query(['month', 'day', 'latitude', 'pressure', 'model'])}`);
    const update = () => {
        control('day').max = lastDayOf(control('month').valueAsNumber).getDate();
        section.querySelectorAll('input').forEach(slider => describe(slider));
        section.querySelectorAll('[data-model]').forEach(text => { text.hidden = text.dataset.model !== control('model').value; });
        redraw();
    };
    section.addEventListener('input', update);
    section.addEventListener('change', update);
    update();
}

function setUpYear(section) {
    // The time sets the three elements, until one of them is moved by hand.
    let followsTime = true;
    const redraw = redrawer(section, () => `/year?${query(followsTime ? ['kyear'] : elements)}`, answer => {
        for (const name of elements) {
            control(name).value = answer[name];
            describe(control(name));
        }
    });
    const update = moved => {
        followsTime = moved.id === 'kyear';
        section.querySelectorAll('input').forEach(slider => describe(slider));
        if (!followsTime) describe(control('kyear'), 'your own orbit');
        redraw();
    };
    section.addEventListener('input', event => update(event.target));
    control('today').addEventListener('click', () => {
        control('kyear').value = 0;
        update(control('kyear'));
    });
    update(control('kyear'));
}

function setUpTabs(list) {
    const tabs = [...list.children];
    const choose = chosen => {
        for (const tab of tabs) {
            tab.setAttribute('aria-selected', tab === chosen);
            tab.tabIndex = tab === chosen ? 0 : -1;
            control(tab.getAttribute('aria-controls')).hidden = tab !== chosen;
        }
        chosen.focus();
    };
    tabs.forEach((tab, index) => {
        tab.addEventListener('click', () => choose(tab));
        tab.addEventListener('keydown', event => {
            const next = { ArrowRight: (index + 1) % tabs.length, ArrowLeft: index - 1, Home: 0, End: -1 }[event.key];
            if (next === undefined) return;
            event.preventDefault();
            choose(tabs.at(next));
        });
    });
}

setUpDay(control('clear-day'));
setUpYear(control('year'));
document.querySelectorAll('[role="tablist"]').forEach(setUpTabs);
